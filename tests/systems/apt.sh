# shellcheck shell=bash
# Fetches Debian's packages and sources into a folder, and leaves the machine's own apt state alone.

# The mirror that apt is set up to use for the main archive.
mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI)' 'Created-By: Packages' "Release: $(codename)" |
    sed -n 1p | grep . || { echo "apt knows no mirror; run apt-get update" >&2 && return 1; }
}

codename() {
  sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# private_apt FOLDER ARCHITECTURE LINE...: sets `apt` to an apt-get that has only these sources.
private_apt() {
  mkdir -p "$1"/{lists,cache/archives}/partial
  : >"$1/status"
  printf '%s\n' "${@:3}" >"$1/sources.list"
  apt=(apt-get -qq -o "Dir::Etc::SourceList=$1/sources.list" -o Dir::Etc::SourceParts=-
    -o "Dir::State::Lists=$1/lists" -o "Dir::State::Status=$1/status" -o "Dir::Cache=$1/cache"
    -o "APT::Architecture=$2" -o "APT::Architectures=$2" -o APT::Sandbox::User="$(id -un)")
  "${apt[@]}" update
}
