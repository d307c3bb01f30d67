#!/usr/bin/env bash
# Times whole processes, then the kernels with JMH. Run it on an idle machine.
#
#   examples/benchmark.sh [STUDY [BASELINE COMMAND...]]
#
# STUDY defaults to the synthetic Preston example. BASELINE COMMAND prints the seconds that other software takes for
# one bootstrap refit of the same study, and the bootstrap's rate is then given as a multiple of that. LARGE may name the
# study of a large network.
set -euo pipefail
export LC_ALL=C.UTF-8
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)
study=${1:-$root/examples/preston/study.yaml}
limitset=$root/limitset
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# With GNU time, the last run's peak memory is printed too.
timed=()
if /usr/bin/time -f %M true 2>/dev/null; then timed=(/usr/bin/time -f %M -o "$work/peak"); fi

# measure LABEL RUNS HEAP ARGUMENT...: prints the median wall time, and leaves it in $seconds.
measure() {
  local label=$1 runs=$2 heap=$3 TIMEFORMAT=%R
  shift 3
  seconds=$(for ((run = 0; run < runs; run++)); do
    { time JAVA_OPTS=-Xmx$heap "${timed[@]}" "$limitset" "$@" >"$work/log" 2>&1; } 2>&1 || { cat "$work/log" >&2; exit 1; }
  done | sort -n | sed -n "$(((runs + 1) / 2))p")
  printf '%-66s %7.2f s  (heap %s%s)\n' "$label" "$seconds" "$heap" "${timed:+, peak $(($(<"$work/peak") / 1024)) MB}"
}

# synthetic STATIONS EVENTS SETTINGS: writes synthetic events, and a study that learns their tree.
synthetic() {
  "$limitset" synth --stations "$1" --events "$2" --out "$work/events.csv"
  local names
  IFS=, read -r -a names < <(grep -v '^#' "$work/events.csv" | head -n 1) || true
  cat >"$work/synthetic.yaml" <<STUDY
data: {files: [events.csv], events-per-year: 60}
graph: {learn: tree}
queries: [{name: q, exceed: {${names[0]}: {return-period: 100}, ${names[$1 - 1]}: {return-period: 100}}}]
$3
STUDY
}

"$limitset" --version
measure "run" 3 1g run "$study" --out "$work/study" --replicates 0
measure "run, 1,000 replicates" 1 1g run "$study" --out "$work/study" --replicates 1000
if (($# > 1)); then
  awk -v refit="$("${@:2}")" -v ours="$seconds" \
    'BEGIN { printf "  the baseline takes %.3f s a refit, so this is %.0f times its rate\n", refit, 1000 * refit / ours }'
fi
measure "simulate, 100,000 years" 1 256m simulate "$work/study" --years 100000
if [ -n "${LARGE:-}" ]; then
  measure "large, run" 1 1536m run "$LARGE" --out "$work/large" --replicates 0
  measure "large, run, 200 replicates" 1 1536m run "$LARGE" --out "$work/large" --replicates 200
  measure "large, simulate 10,000 years above 2y" 1 768m simulate "$work/large" --years 10000 --above 2y --out "$work/set.csv.gz"
fi

for size in "100 3000" "1000 3000" "100 30000"; do
  read -r stations events <<<"$size"
  synthetic "$stations" "$events" ""
  measure "synthetic, $stations stations, $events events" 1 1g run "$work/synthetic.yaml" --out "$work/out"
done
for events in 3000 30000; do
  synthetic 10 $events $'threshold: kde\nfit: joint\nestimator: joint'
  measure "synthetic, 10 stations, $events events, the paper's method" 1 1g run "$work/synthetic.yaml" --out "$work/out"
done

"$limitset" synth --stations 300 --years 50 --out "$work/wide.csv"
mkdir "$work/stations"
awk -F, -v OFS=, -v work="$work" '/^#/ { next }
  !seen++ { split($0, name); print "date,station,flow" >(work "/long.csv") }
  { for (j = 2; j <= NF; j++) {
      print $1, $j >(work "/stations/" name[j] ".csv")
      if (seen > 1) print $1, name[j], $j >(work "/long.csv") } }' "$work/wide.csv"
for input in wide.csv long.csv stations; do
  measure "inspect, synthetic, 300 stations for 50 years, $input" 1 512m inspect "$work/$input"
done

"$root/examples/java.sh" "-Dstudy=$study" org.openjdk.jmh.Main Kernels Formulas | sed -n '/^Benchmark  /,$p'
