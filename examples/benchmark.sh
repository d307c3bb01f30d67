#!/usr/bin/env bash
# Times whole processes of a release beside today's build, and prints the table of docs/performance.md. Each runs through
# its own launcher, with the flags that a user gets. Run it on an idle machine.
#
#   examples/benchmark.sh DATA [ROW...]
#
# DATA is a folder with danube/{flows,edges}.csv, gb-northwest/flows.csv.gz and camels-us/{flows.csv.gz,stations.csv}.
# The rows are run, replicates, queries, simulate, above, us and copies; by default all. One more, kernels, runs JMH.
#
#   RELEASE  a commit, which is built once, or the path of a launcher; "none" times today's build alone. Default: 48e36aa
#   TODAY    the path of a launcher. Default: this checkout's, built if need be
#   RUNS     how many times each short row is run, for the median. Default: 3. Rows of over 20 s are run once
#   WORK     a folder in which to keep the studies and results. Default: a temporary one
set -euo pipefail
export LC_ALL=C.UTF-8
unset JAVA_OPTS
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd)
fail() {
  echo "error: $*" >&2
  exit 2
}

[ -d "${1:-}" ] || fail "name the folder of the data: examples/benchmark.sh DATA [ROW...]"
data=$(CDPATH='' cd -- "$1" && pwd)
shift
(($#)) || set -- run replicates queries simulate above us copies
for row in "$@"; do
  case $row in
    run | replicates | queries | simulate | above | us | copies | kernels) ;;
    *) fail "there is no row '$row'; choose among run, replicates, queries, simulate, above, us, copies and kernels" ;;
  esac
done
/usr/bin/time -f %M true 2>/dev/null || fail "this needs GNU time, as /usr/bin/time"

if [ -n "${WORK:-}" ]; then
  mkdir -p "$WORK"
  work=$(CDPATH='' cd -- "$WORK" && pwd)
else
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
fi
ln -sfn "$data" "$work/data"

declare -A launcher=([today]=${TODAY:-$root/limitset})
release=${RELEASE:-48e36aa}
if [ -f "$release" ]; then
  launcher[release]=$release
elif [ "$release" != none ]; then
  built=$root/target/package-$(git -C "$root" rev-parse --short "$release^{commit}")
  if [ ! -d "$built" ]; then
    mkdir -p "$work/sources" "$root/target"
    git -C "$root" archive "$release" | tar -x -C "$work/sources"
    "$work/sources/limitset" --version >&2
    mv "$work/sources/cli/target/package" "$built"
  fi
  launcher[release]=$built/bin/limitset
fi

# study NAME FLOWS GRAPH [MORE DATA KEYS]: writes a study with the defaults. Its queries are read from standard input.
study() {
  { printf 'format: 2\ndata: {files: [%s]%s}\ngraph: {%s}\nqueries:\n' "$2" "${4:-}" "$3" && cat; } >"$work/$1.yaml"
}

# query NAME STATION...: all of them above their 100-year flows.
query() {
  local levels
  levels=$(printf '"%s": {return-period: 100}, ' "${@:2}")
  echo "  - {name: $1, exceed: {${levels%, }}}"
}

# Forty queries, each about three stations that a fixed generator picks.
triples() {
  local names state=1 picked
  IFS=, read -r -a names < <(gzip -dc "$data/gb-northwest/flows.csv.gz" | sed -n '1s/^[^,]*,//p')
  for ((q = 1; q <= 40; q++)); do
    picked=()
    while ((${#picked[@]} < 3)); do
      state=$((state * 48271 % 2147483647))
      [[ " ${picked[*]} " == *" ${names[state % ${#names[@]}]} "* ]] || picked+=("${names[state % ${#names[@]}]}")
    done
    query "q$q" "${picked[@]}"
  done
}

# Ten copies of the US stations side by side, each three years later than the last, and wrapped around.
copies() {
  gzip -dc "$data/camels-us/flows.csv.gz" | awk '
    NR == 1 { printf "date"; n = split($0, name, ",")
              for (c = 0; c < 10; c++) for (j = 2; j <= n; j++) printf ",%s%s", name[j], c ? "-" c : ""
              print ""; next }
    { at = index($0, ","); date[days + 0] = substr($0, 1, at - 1); flows[days++] = substr($0, at) }
    END { for (i = 0; i < days; i++) {
            printf "%s", date[i]
            for (c = 0; c < 10; c++) printf "%s", flows[(i + days - 1096 * c) % days]
            print "" } }' | gzip -1 >"$work/copies.csv.gz"
}

# timed BUILD ARGUMENT...: prints the median run's wall seconds, CPU seconds and peak kilobytes. In an argument, @ stands
# for the build's own folder.
timed() {
  local build=$1 times=()
  shift
  mkdir -p "$work/$build"
  while ((${#times[@]} < ${RUNS:-3})); do
    /usr/bin/time -f '%e %U %S %M' -o "$work/time" "${launcher[$build]}" "${@/#@/$work/$build}" >"$work/log" 2>&1 </dev/null ||
      { cat "$work/log" >&2 && fail "the $build build failed"; }
    times+=("$(awk '{ print $1, $2 + $3, $4 }' "$work/time")")
    ((${times[0]%%.*} < 20)) || break
  done
  printf '%s\n' "${times[@]}" | sort -n | sed -n "$(((${#times[@]} + 1) / 2))p"
}

# row LABEL ARGUMENT...
row() {
  local label=$1 before="0 0 0" now
  shift
  [ -z "${launcher[release]:-}" ] || before=$(timed release "$@")
  now=$(timed today "$@")
  echo "$before $now" | awk -v label="$label" '{
    printf "| %s | %s | %.1f | %s | %.1f | %s | %.0f |\n", label, $1 ? sprintf("%.1f", $1) : "", $4,
      $1 ? sprintf("%.1f", $1 / $4) : "", $5, $1 ? sprintf("%.0f", $3 / 1024) : "", $6 / 1024 }'
}

# Each build simulates from a model of its own.
fitted() {
  for build in "${!launcher[@]}"; do
    [ -e "$work/$build/danube/model.json" ] || RUNS=1 timed "$build" run "$work/danube.yaml" --out @/danube >/dev/null
  done
}

# The launcher prepares its class archive beside the first command, which is no part of any row.
LIMITSET_CACHE_WAIT=1 "${launcher[today]}" --version >&2
query danube-and-inn s02 s13 | study danube data/danube/flows.csv "edges: data/danube/edges.csv"
echo "| whole process | release, s | now, s | times as fast | now, CPU s | release, MB | now, MB |"
echo "|---|--:|--:|--:|--:|--:|--:|"
for row in "$@"; do
  case $row in
    run) row "\`run\` on the Danube's 31 stations, with its report" run "$work/danube.yaml" --out @/danube ;;
    replicates) row "the same with 1,000 replicates" run "$work/danube.yaml" --out @/replicates --replicates 1000 ;;
    queries)
      triples | study england data/gb-northwest/flows.csv.gz "learn: tree"
      row "\`run\` on 50 English stations, with 40 queries about three each" run "$work/england.yaml" --out @/england
      ;;
    simulate)
      fitted
      row "\`simulate --years 100000\` on the Danube" simulate @/danube --years 100000
      ;;
    above)
      fitted
      row "the same with \`--above 20y\`, to a file" simulate @/danube --years 100000 --above 20y --out @/above.csv
      ;;
    us)
      query pair 01013500 01030500 | study us data/camels-us/flows.csv.gz "learn: tree" ", locations: data/camels-us/stations.csv"
      row "\`run\` on 674 US stations, with gaps and a map" run "$work/us.yaml" --out @/us
      ;;
    copies)
      [ -e "$work/copies.csv.gz" ] || copies
      query pair 01013500 01030500 | study copies copies.csv.gz "learn: tree"
      row "\`run\` on ten shifted copies of those" run "$work/copies.yaml" --out @/copies
      ;;
    kernels)
      "$root/examples/java.sh" "-Dstudy=$work/danube.yaml" org.openjdk.jmh.Main Kernels Formulas | sed -n '/^Benchmark  /,$p'
      ;;
  esac
done
