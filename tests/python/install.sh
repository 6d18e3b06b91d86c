#!/usr/bin/env bash
# Installs the module with pip as an outsider would, each time into a new environment: from the
# checkout, from a wheel, and from a git URL, which sees the last commit and not the working tree.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1
unset PYTHONPATH

try() {
  "$python" -m venv "$1"
  "$1/bin/pip" install --quiet "${@:2}"
  [[ $("$1/bin/python" -c 'import cutseq; print(cutseq.expand("5/14").cutting)') == "J L^2 C1 L^4 J" ]]
  echo "pip installs from $1"
}

python=$1
# Only the last way compiles everything afresh.
reuse=(--config-settings build-dir=build/optimised)
try checkout "${reuse[@]}" "$root"
checkout/bin/pip wheel --quiet "${reuse[@]}" "$root"
try wheel ./cutseq-*.whl
try git "git+file://$root@$(git -C "$root" rev-parse HEAD)"
