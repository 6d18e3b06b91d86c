# shellcheck shell=bash
# Shared by ./run and ./check: installs Debian packages and configures build folders.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034
jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

# need PACKAGE...: installs those that are missing.
need() {
  if ! command -v dpkg-query >/dev/null; then
    [[ -d $root/build ]] || echo "This is not Debian; install the equivalents of: $*" >&2
    return 0
  fi
  local package installed missing=() as_root=()
  installed=$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    grep -qxF "installed $package" <<<"$installed" || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing ${missing[*]}" >&2
  [[ ${lists_updated:-} ]] || "${as_root[@]}" apt-get update -qq </dev/null >&2
  lists_updated=yes
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

need_program_packages() {
  local packages=(g++ cmake ninja-build libboost-dev libgmp-dev libflint-dev libcli11-dev
    nlohmann-json3-dev libfmt-dev)
  need "${packages[@]}"
  # From FLINT 3 on, Arb and Calcium are part of libflint-dev.
  [[ -e /usr/include/flint/qqbar.h ]] || need libflint-arb-dev libcalcium-dev
}

# quietly COMMAND...: shows the command's output, on standard error, only if it fails.
quietly() {
  local log status=0
  log=$("$@" </dev/null 2>&1) || status=$?
  ((status == 0)) || echo "$log" >&2
  return "$status"
}

# configure PRESET [CMAKE-OPTION...]
configure() {
  quietly cmake -S "$root" --preset "$@"
}
