#!/usr/bin/env bash
# runcmsgrid.sh EVENTS SEED CORES leaves cmsgrid_final.lhe in the current folder. It needs Java 17 or
# newer, on the PATH or in JAVA_HOME. Further arguments, with which CMS chooses its software, are ignored.
set -euo pipefail
unset CDPATH

if (($# < 2)); then
  echo "error: give the number of events, the seed and the cores, as in ./runcmsgrid.sh 1000 1 4" >&2
  exit 2
fi

# A run that fails must not leave an earlier run's events for the job to pick up.
output=$PWD/cmsgrid_final.lhe
rm -f -- "$output"

# The card names its PDF sets from here, and no set of the site's may stand in for them.
cd -- "$(dirname -- "${BASH_SOURCE[0]}")"
export LHAPDF_DATA_PATH=pdfsets::

exec bash program/bin/cortado generate card.yaml --grid grid --force \
  --events="$1" --seed="$2" --threads="${3:-1}" --output="$output"
