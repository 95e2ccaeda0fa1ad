#!/usr/bin/env bash
# Measures the sampler against its targets: single sweeps with JMH, then whole 'fit' commands.
# Usage: benchmarks/sampler.sh PANEL [FLOOR]
#   PANEL  a CSV of the paper's 94 quarterly growth rates from 1972Q2
#   FLOOR  a program that, given "94 190", first prints the microseconds that a sweep must cost
set -euo pipefail
export LC_ALL=C

panel=$(realpath "${1:?Give the CSV of 94 growth rates.}")
floor=${2:-}
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
missed=0

# judge WHAT VALUE 'CONDITION ON x'
judge() {
  awk -v what="$1" -v x="$2" -v target="$3" \
    "BEGIN { printf \"%-52s %8.2f  target %-8s %s\n\", what, x, target, ($3) ? \"met\" : \"MISSED\"; exit !($3) }" ||
    missed=1
}
calculate() { awk "BEGIN { print $1 }"; }
median() { sort -n | awk '{ x[NR] = $1 } END { print x[int((NR + 1) / 2)] }'; }
# The JMH score of a variant, or of one of its profiler's measures.
score() { tr -d '"\r' <"$work/jmh.csv" | awk -F, -v v="$1" -v m="sweep${2:-}$" '$8 == v && $1 ~ m { print $5 }'; }
# The wall time of one fit, whose standard error is left in $work/log.
timed_fit() {
  local TIMEFORMAT=%2R
  { time "$root/turnpoint" fit "$@" --transform none --threads 2 --format csv >/dev/null 2>"$work/log"; } 2>&1 ||
    { cat "$work/log" >&2 && return 1; }
}

"$root/turnpoint" --version
(cd "$root" && mvn -B -q -Dquick -DskipTests -pl benchmarks -am test-compile \
  org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath -Dmdep.outputFile=target/classpath) >&2
java -cp "$root/benchmarks/target/classes:$root/model/target/test-classes:$(cat "$root/benchmarks/target/classpath")" \
  -Dpanel="$panel" org.openjdk.jmh.Main SweepBenchmark -foe true -prof gc -rf csv -rff "$work/jmh.csv" >"$work/log" 2>&1 ||
  { tail -n 30 "$work/log" >&2 && exit 1; }

for variant in no-lags A-1-lag B-1-lag A-4-lags plain wide; do
  printf 'sweep, %-9s %9.1f us %9.2f bytes\n' "$variant" "$(score "$variant")" "$(score "$variant" :gc.alloc.rate.norm)"
done
small=$(score no-lags)
if [ -n "$floor" ]; then
  least=$(for _ in 1 2 3; do "$floor" 94 190; done | median)
  judge "sweep over the floor of $least us" "$(calculate "$small / $least")" 'x <= 3'
fi
judge "plain sweep over ours" "$(calculate "$(score plain) / $small")" 'x >= 10'
judge "cost per cell, 10,000 x 650 over 94 x 190" "$(calculate "$(score wide) / 6500000 / ($small / 17860)")" 'x <= 3'
# JMH's own few allocations are counted too, so none shows as a fraction of a byte.
judge "bytes allocated in a sweep" "$(score no-lags :gc.alloc.rate.norm)" 'x < 1'

for case in "A 0 2" "A 1 4" "B 1 4"; do
  read -r form lags target <<<"$case"
  model=("$panel" --to 2019Q3 --form "$form" --lags "$lags" --chains 4)
  seconds=$(for _ in 1 2 3 4 5; do timed_fit "${model[@]}" --draws 50000; done | median)
  judge "seconds for 200,000 draws, form $form, lags $lags" "$seconds" "x <= $target"
  # It comes from 40,000 of the draws, so one near that number is understated.
  effective=$(sed -n 's/.*effective sample size \([0-9]*\).*/\1/p' "$work/log")
  printf '  %d effective draws, %.0f a second\n' "$effective" "$(calculate "$effective / $seconds")"
done

awk 'BEGIN {
  srand(1)
  printf "month"
  for (i = 1; i <= 10000; i++) printf ",s%d", i
  for (t = 0; t < 650; t++) {
    printf "\n%d-%02d", 1970 + int(t / 12), t % 12 + 1
    for (i = 1; i <= 10000; i++) printf ",%.2f", 2 * (rand() + rand() + rand()) - (t % 70 < 10 ? 3.5 : 2.5)
  }
  print ""
}' >"$work/wide.csv"
seconds=$(JAVA_OPTS=-Xmx1g timed_fit "$work/wide.csv" --draws 500 --burn-in 500)
echo "fit of 10,000 x 650 in a 1 GB heap, 4,000 sweeps: $seconds s. $(grep -i converged: "$work/log")"
exit "$missed"
