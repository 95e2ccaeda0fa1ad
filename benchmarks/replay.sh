#!/usr/bin/env bash
# Times a whole replay of the 281 FRED-MD vintages, 1999-08 to 2022-12, against its target.
# Usage: benchmarks/replay.sh FOLDER [RUNS]
set -euo pipefail
export LC_ALL=C

readonly vintages=281 target_seconds=45
folder=${1:?Give the folder of the FRED-MD vintages.}
runs=${2:-3}
turnpoint=$(dirname "$0")/../turnpoint
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$turnpoint" --version # Builds, if need be, before the clock starts.
TIMEFORMAT='%1R %1U %1S'
for run in $(seq "$runs"); do
  if ! { time "$turnpoint" replay "$folder" --to 2022-12 --out "$work/out" >"$work/log" 2>&1; } 2>"$work/time"; then
    cat "$work/log" >&2
    exit 1
  fi
  results=$(awk -F, 'NR > 1 && $3 != ""' "$work/out/nowcasts.csv" | wc -l)
  if [ "$results" -ne "$vintages" ]; then
    echo "The replay gave $results results, not $vintages. Check the folder." >&2
    exit 1
  fi
  awk -v run="$run" '{ printf "run %d: %.1f s, %.1f s of CPU\n", run, $1, $2 + $3 }' "$work/time"
  cat "$work/time" >>"$work/times"
done

sort -n "$work/times" | awk -v target="$target_seconds" '
  { wall[NR] = $1 }
  END {
    median = wall[int((NR + 1) / 2)]
    printf "median %.1f s; target %d s: %s\n", median, target, median <= target ? "met" : "missed"
    exit median > target
  }'
