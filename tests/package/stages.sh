# shellcheck shell=bash disable=SC2154
# The stages of ./check that build packages for other machines. Each keeps its files under build/.

# conda_environment FOLDER ARGUMENT...: makes an environment from conda-forge.
conda_environment() {
  if ! command -v micromamba >/dev/null; then
    echo "This stage takes programs from conda-forge, and needs micromamba on the PATH." >&2
    return 1
  fi
  quietly micromamba create --yes --prefix "$1" --override-channels "${@:2}" --channel conda-forge
}

# Debian 12 has neither auditwheel nor rattler-build.
need_packaging_tools() {
  tools=$root/build/conda-tools
  [[ -x $tools/bin/auditwheel && -x $tools/bin/rattler-build ]] ||
    conda_environment "$tools" auditwheel patchelf rattler-build
}

# The wheel is built from the sdist, which shows that the sdist is whole.
build_plain_wheel() {
  rm -rf build/wheel
  mkdir -p build/wheel
  PYTHONPATH=src/package "$python" -B -c 'import build_wheel; build_wheel.build_sdist("build/wheel")'
  LDFLAGS="-s ${LDFLAGS:-}" quietly "$python" -m pip wheel --no-index --no-cache-dir \
    --wheel-dir build/wheel/plain build/wheel/cutseq-*.tar.gz
}

# run_on_bare_debian WHEEL: in a folder made by debootstrap, which has the base system and Python.
run_on_bare_debian() {
  local system=$root/build/bare as_root=()
  ((EUID == 0)) || as_root=(sudo)
  if [[ ! -f $system/ready ]]; then
    quietly "${as_root[@]}" debootstrap --variant=minbase --include=python3 "$(codename)" "$system" "$(mirror)"
    "${as_root[@]}" touch "$system/ready"
  fi
  "${as_root[@]}" rm -rf "$system/trial"
  "${as_root[@]}" mkdir "$system/trial"
  # pip runs from its own wheel, so that the folder needs no further package.
  "${as_root[@]}" cp "$1" /usr/share/python-wheels/pip-*.whl tests/package/installed.py "$system/trial"
  # The loader reads /proc to find the folder of a program. The mount ends with the private namespace.
  # shellcheck disable=SC2016
  "${as_root[@]}" unshare --mount sh -ec 'mount -t proc proc "$1/proc"; exec chroot "$@"' sh "$system" \
    env -i PATH=/usr/bin:/usr/sbin sh -ec '
      cd /trial
      if ldconfig -p | grep -e libflint -e libmpfr -e libfmt; then echo "This is not bare" >&2; exit 1; fi
      python3 -m venv --without-pip env
      PYTHONPATH=$(echo pip-*.whl) env/bin/python -m pip install --quiet --no-index --no-cache-dir cutseq-*.whl
      setpriv --reuid nobody --regid nogroup --clear-groups env/bin/python installed.py --self-contained'
}

stage_wheel() {
  need_program_packages
  need python3-dev pybind11-dev python3-pip python3-pip-whl debootstrap
  need_packaging_tools
  build_plain_wheel
  PATH=$tools/bin:$PATH "$python" -B src/package/bundle.py build/wheel/plain/*.whl build/wheel
  "$python" -B tests/package/archives.py build/wheel/*.whl build/wheel/*.tar.gz
  run_on_bare_debian build/wheel/*.whl
  du -h build/wheel/*.whl build/wheel/*.tar.gz
}

run_in_fresh_environment() {
  conda_environment "$root/build/conda/fresh" --channel "file://$root/build/conda/channel" cutseq
  env -i build/conda/fresh/bin/python -B tests/package/installed.py --self-contained
}

stage_conda() {
  need_packaging_tools
  rm -rf build/conda
  quietly "$tools/bin/rattler-build" build --recipe src/package/conda --channel conda-forge \
    --output-dir build/conda/channel
  run_in_fresh_environment
  du -h build/conda/channel/*/cutseq-*.conda
}
