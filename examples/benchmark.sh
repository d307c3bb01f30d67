#!/usr/bin/env bash
# Times whole processes, then the kernels with JMH. Run it on an idle machine.
#
#   examples/benchmark.sh [STUDY [BASELINE COMMAND...]]
#
# STUDY defaults to the synthetic Preston example. BASELINE COMMAND prints the seconds that other software takes for
# one bootstrap refit of the same study, and the bootstrap's rate is then given as a multiple of that.
set -euo pipefail
export LC_ALL=C.UTF-8
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)
study=${1:-$root/examples/preston/study.yaml}
limitset=$root/limitset
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# measure LABEL RUNS HEAP ARGUMENT...: prints the median wall time, and leaves it in $seconds.
measure() {
  local label=$1 runs=$2 heap=$3 TIMEFORMAT=%R
  shift 3
  seconds=$(for ((run = 0; run < runs; run++)); do
    { time JAVA_OPTS=-Xmx$heap "$limitset" "$@" >"$work/log" 2>&1; } 2>&1 || { cat "$work/log" >&2; exit 1; }
  done | sort -n | sed -n "$(((runs + 1) / 2))p")
  printf '%-66s %7.2f s  (heap %s)\n' "$label" "$seconds" "$heap"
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
measure "run" 5 1g run "$study" --out "$work/study" --replicates 0
measure "run, 1,000 replicates" 3 1g run "$study" --out "$work/study" --replicates 1000
if (($# > 1)); then
  awk -v refit="$("${@:2}")" -v ours="$seconds" \
    'BEGIN { printf "  the baseline takes %.3f s a refit, so this is %.0f times its rate\n", refit, 1000 * refit / ours }'
fi
measure "simulate, a million years" 3 256m simulate "$work/study" --years 1000000

for events in 3000 10000 30000; do
  synthetic 10 $events $'threshold: kde\nfit: joint\nestimator: joint'
  measure "synthetic, 10 stations, $events events, the paper's method" 3 1g run "$work/synthetic.yaml" --out "$work/out"
done
synthetic 10 30000 ""
measure "synthetic, 10 stations, 30000 events" 3 1g run "$work/synthetic.yaml" --out "$work/out"
synthetic 1000 3000 ""
measure "synthetic, 1000 stations, 3000 events" 3 1g run "$work/synthetic.yaml" --out "$work/out"
synthetic 300 3000 ""
measure "synthetic, 300 stations, 3000 events" 3 1g run "$work/synthetic.yaml" --out "$work/out"
measure "synthetic, 300 stations, 3000 events, 200 replicates" 1 1g run "$work/synthetic.yaml" --out "$work/out" --replicates 200

"$limitset" synth --stations 300 --years 50 --out "$work/wide.csv"
mkdir "$work/stations"
awk -F, -v OFS=, -v work="$work" '/^#/ { next }
  !seen++ { split($0, name); print "date,station,flow" >(work "/long.csv") }
  { for (j = 2; j <= NF; j++) {
      print $1, $j >(work "/stations/" name[j] ".csv")
      if (seen > 1) print $1, name[j], $j >(work "/long.csv") } }' "$work/wide.csv"
for input in wide.csv long.csv stations; do
  measure "inspect, synthetic, 300 stations for 50 years, $input" 3 512m inspect "$work/$input"
done

"$root/examples/java.sh" "-Dstudy=$study" org.openjdk.jmh.Main Kernels Formulas | sed -n '/^Benchmark  /,$p'
