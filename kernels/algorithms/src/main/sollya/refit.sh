#!/usr/bin/env bash
# Runs the named Sollya scripts, or all of them, and saves what they print where the algorithms read it.
set -euo pipefail
cd "$(dirname "$0")"
command -v sollya >/dev/null || { echo "refit.sh needs Sollya: install the package sollya" >&2; exit 1; }
[ $# -gt 0 ] || set -- ./*.sollya
for script in "$@"; do
  name=$(basename "$script" .sollya)
  # A script that does not quit is a part of others.
  grep -q '^quit;' "$name.sollya" || continue
  fitted=$(sollya "$name.sollya")
  # Sollya exits with 0 whatever happens.
  if grep -v "^#" <<<"$fitted" | grep -qvE "^[[:alnum:].]+( -?0x[[:xdigit:].]+p-?[0-9]+)+$"; then
    printf "%s.sollya failed:\n%s\n" "$name" "$fitted" >&2
    exit 1
  fi
  printf '# Printed by %s.sollya.\n%s\n' "$name" "$fitted" >"../resources/dev/trufflesleef/algorithms/$name.txt"
done
