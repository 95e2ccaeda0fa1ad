#!/usr/bin/env bash
# Reads panels of FRED-MD's length and growing width in a 512 MB heap, then files past the limits.
# Usage: benchmarks/ingest.sh
set -euo pipefail
export LC_ALL=C

readonly months=800 fred_md_series=128
turnpoint=$(dirname "$0")/../turnpoint
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$turnpoint" --version # Builds, if need be, before the clock starts.

panel() {
  awk -v series="$1" -v months="$months" 'BEGIN {
    printf "date"
    for (i = 0; i < series; i++) printf ",S%d", i
    for (t = 0; t < months; t++) {
      printf "\n%d-%02d", 1959 + t / 12, t % 12 + 1
      for (i = 0; i < series; i++) printf ",%d.%02d", 100 + t, (7 * i + t) % 100
    }
    print ""
  }' >"$work/panel.csv"
}

# A small young generation makes the heap after each collection a fair measure of what is held.
measure() {
  local label=$1 expected=$2 status=0 TIMEFORMAT='%2R %2U %2S'
  { time JAVA_OPTS="-Xmx512m -Xmn4m -Xlog:gc:file=$work/gc.log" \
    "$turnpoint" ingest "$work/panel.csv" --released 2026-01 --dry-run --data-dir "$work" \
    >"$work/log" 2>&1 || status=$?; } 2>"$work/time"
  if [ "$status" -ne "$expected" ] || { [ "$status" -eq 2 ] && ! grep -q 'over the limit' "$work/log"; }; then
    cat "$work/log" >&2
    exit 1
  fi
  heap=$(sed -n 's/.*->\([0-9]*\)M.*/\1/p' "$work/gc.log" | sort -n | tail -1)
  awk -v label="$label" -v heap="${heap:-0}" \
    '{ printf "%-28s %6.2f s %6.2f s of CPU %4d MB of heap\n", label, $1, $2 + $3, heap }' "$work/time"
}

for series in 1 "$fred_md_series" $((10 * fred_md_series)) $((100 * fred_md_series)) 20000; do
  panel "$series"
  measure "$series series" 0
done
panel 30000
measure "refused: 24 million values" 2
truncate -s 600M "$work/panel.csv"
measure "refused: 600 MB" 2
