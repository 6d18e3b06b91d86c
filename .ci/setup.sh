# shellcheck shell=bash
# Shared by ./run and ./check: installs Debian packages and configures build folders.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# shellcheck disable=SC2034
jobs=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)

is_debian() {
  command -v dpkg-query >/dev/null && command -v apt-get >/dev/null
}

# Off Debian nothing is installed, and `wanted` lists the packages for `advise`.
wanted=""

advise() {
  awk -v wanted="$wanted" '
    !/^#/ { for (i = 2; i <= 4; ++i) name[$1, i] = $i; key = $1; $1 = $2 = $3 = $4 = ""; what[key] = $0 }
    END {
      print "cutseq installs packages only on Debian and its relatives. Please install:"
      count = split(wanted, all, " ")
      for (k = 1; k <= count; ++k) {
        if (seen[all[k]]++) continue
        print (all[k] in what) ? what[all[k]] : "    what Debian calls " all[k]
        for (i = 2; i <= 4; ++i) if (name[all[k], i] ~ /../) line[i] = line[i] " " name[all[k], i]
      }
      print "With Homebrew:  brew install" line[2]
      print "With conda:     conda install -c conda-forge" line[3]
      print "On Fedora:      sudo dnf install" line[4]
      print "If they lie in another prefix, name it in the variable CMAKE_PREFIX_PATH."
    }' "$root/.ci/packages.txt" >&2
}

# need PACKAGE...: installs those that are missing.
need() {
  if ! is_debian; then
    wanted="$wanted $*"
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
  ! is_debian || [[ -e /usr/include/flint/qqbar.h ]] || need libflint-arb-dev libcalcium-dev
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
  quietly cmake -S "$root" --preset "$@" && return 0
  is_debian || advise
  return 1
}

# The Python that the module is built for. Debian's own is the one that sees its packages.
# shellcheck disable=SC2034
if is_debian; then python=${PYTHON:-/usr/bin/python3}; else python=${PYTHON:-python3}; fi
