#!/bin/sh
# sh subscribe.sh SERVER MODEL
set -eu

# The latest nowcast, as CSV.
curl -fsS "$1/api/v1/models/$2/probability?format=csv"

# Every probability and alert from the start, then each new one as it comes.
# An alert whose currentUntil has passed is history, not news.
exec curl -fsSN "$1/api/v1/events?model=$2&type=probability,alert&after=start"
