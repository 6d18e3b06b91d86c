#!/usr/bin/env bash
# Installs the module with pip as an outsider would, each time into a new environment: from the
# checkout, from a wheel, as editable, and from a git URL, which sees the last commit and not the
# working tree.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export PIP_NO_INDEX=1 PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1
unset PYTHONPATH

install_into() {
  "$python" -m venv "$1"
  "$1/bin/pip" install --quiet "${@:2}"
}

try() {
  install_into "$@"
  "$1/bin/python" "$root/tests/package/installed.py"
}

python=$1
# Only the last way compiles everything afresh.
reuse=(--config-settings build-dir=build/optimised)
try checkout "${reuse[@]}" "$root"
checkout/bin/pip wheel --quiet "${reuse[@]}" "$root"
try wheel ./cutseq-*.whl

try editable "${reuse[@]}" --editable "$root"
[[ $(editable/bin/python -c 'import cutseq; print(cutseq.__file__)') -ef $root/src/python/cutseq/__init__.py ]]
editable/bin/pip uninstall --quiet --yes cutseq
[[ -z $(find editable -iname '*cutseq*') ]]

# Here the sdist is only configured; the stage wheel compiles it.
PYTHONPATH=$root/src/package "$python" -c 'import build_wheel; build_wheel.build_sdist(".")'
"$python" "$root/tests/package/archives.py" cutseq-*.whl cutseq-*.tar.gz
tar -xf cutseq-*.tar.gz
cmake -S cutseq-*/ -B from-sdist -DCUTSEQ_PYTHON=ON -DPython3_EXECUTABLE="$python" >/dev/null

# Without CLI11 there is the module, and a command that says what it lacks.
CMAKE_ARGS="${CMAKE_ARGS:-} -DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON" \
  install_into git "git+file://$root@$(git -C "$root" rev-parse HEAD)"
[[ $(git/bin/python -c 'import cutseq; print(cutseq.expand("5/14").cutting)') == "J L^2 C1 L^4 J" ]]
[[ $(git/bin/python -m cutseq --version 2>&1 || echo "status $?") == *libcli11-dev*"status 127" ]]
[[ $(git/bin/cutseq --version 2>&1 || echo "status $?") == *libcli11-dev*"status 127" ]]
echo "pip installs from git, without CLI11"
