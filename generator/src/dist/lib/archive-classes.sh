#!/usr/bin/env bash
# Writes lib/classes.jsa, with which an unpacked archive starts faster. Run it with bash, and again
# after Java has been updated or the folder has moved.
set -euo pipefail
unset CDPATH

lib=$(cd -P -- "$(dirname -- "${BASH_SOURCE[0]}")" && pwd)
# shellcheck source=generator/src/dist/lib/launch.sh
source "$lib/launch.sh"

# find_java only looks for a release file beside this path, and else asks Java for its version.
resolve() {
  printf '%s\n' "$1"
}

find_java
[[ -w $lib ]] || fail "$lib is read-only; run this as its owner"
archive_classes "${lib%/*}" "$lib/cortado.jar" "$lib/classes.jsa" ||
  fail "$java could not archive the classes; Cortado works without them"
