#!/usr/bin/env bash
# Uses the optimised build as an outsider would: installed, through pkg-config, as a .deb, and through
# FetchContent with clang. FetchContent sees the last commit, not the working tree.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
root=$here/../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

# The lines that the program should print stand in its comments.
prints_its_comments() {
  diff <("$1") <(sed -n 's|.*;  // ||p' "$here/main.cpp")
}

build_consumer() {
  cmake -S "$here" -B "$1" -G Ninja -DCMAKE_DISABLE_FIND_PACKAGE_{GTest,rapidcheck,benchmark,CLI11}=ON \
    --no-warn-unused-cli "${@:2}" >/dev/null
  cmake --build "$1" --parallel "$(getconf _NPROCESSORS_ONLN)" | tail -n 20
  prints_its_comments "$1/consumer"
}

cmake --install "$root/build/optimised" --prefix "$work/first" >/dev/null
mv first prefix # The installed tree must not depend on where it is.
[[ $(prefix/bin/cutseq expand 5/14 --only cutting) == "J L^2 C1 L^4 J" ]]
[[ -z $(groff -man -ww -z prefix/share/man/man1/cutseq.1 2>&1) ]]
# The umbrella header names every installed header, so none needs a private one.
diff <(cd prefix/include && find cutseq -name '*.hpp' ! -name cutseq.hpp | LC_ALL=C sort) \
  <(sed -n 's/#include "\(.*\)"/\1/p' prefix/include/cutseq/cutseq.hpp | LC_ALL=C sort)
build_consumer installed -DCMAKE_PREFIX_PATH="$work/prefix"

read -ra flags < <(PKG_CONFIG_PATH=$(dirname "$(find prefix -name cutseq.pc)") pkg-config --cflags --libs cutseq)
clang++-16 "$here/main.cpp" "${flags[@]}" -o by-pkg-config
prints_its_comments ./by-pkg-config

# A GMP and a FLINT 3 in another prefix bring their own headers, and the system's Arb is left out.
# Only the configuration is looked at, so empty files will do.
mkdir -p other/{lib,include/flint}
touch other/lib/lib{flint,gmp}.so other/include/{gmp.h,flint/flint.h,flint/qqbar.h}
CMAKE_PREFIX_PATH=$work/other cmake -S "$root" -B elsewhere -G Ninja >/dev/null
grep -qF -- "-isystem $work/other/include" elsewhere/build.ninja
grep -qF -- "-I$work/other/include" elsewhere/src/cutseq.pc
grep -qF -- "-L$work/other/lib -lcutseq -lflint -lgmp -lfmt" elsewhere/src/cutseq.pc

# An optional search for cutseq goes on when a dependency is missing, and a required one names it.
search() {
  cmake -S "$here/search" -B search -G Ninja -DCMAKE_PREFIX_PATH="$work/prefix" -U 'CUTSEQ_*' \
    -U 'CMAKE_DISABLE_*' -U 'CMAKE_FIND_ROOT_*' -U HOW "$@" 2>&1 || echo "failed"
}
[[ $(search) == *"cutseq is usable"*"Generating done"* ]]
for package in Boost fmt Threads; do
  [[ $(search -DCMAKE_DISABLE_FIND_PACKAGE_$package=ON) == *"cutseq is absent"*"Generating done"* ]]
done
no_libraries=(-DCMAKE_FIND_ROOT_PATH="$work/nowhere" -DCMAKE_FIND_ROOT_PATH_MODE_LIBRARY=ONLY)
[[ $(search "${no_libraries[@]}") == *"cutseq is absent"*"Generating done"* ]]
[[ $(search "${no_libraries[@]}" -DHOW=REQUIRED) == *flint/flint.h*gmp.h*failed ]]

# install_configured FOLDER [CMAKE-OPTION...]: installs the library that is already compiled.
install_configured() {
  cmake -S "$root" -B "$1" -G Ninja -DCUTSEQ_PROGRAM=OFF -DCMAKE_INSTALL_PREFIX="$work/$1-prefix" \
    "${@:2}" >/dev/null
  cp "$root/build/optimised/src/libcutseq.a" "$1/src"
  { cmake --install "$1" >/dev/null; } 2>&1
}

# Folders may be absolute and lie outside the prefix, as on Nix.
install_configured split -DCMAKE_INSTALL_LIBDIR="$work/out/lib" -DCMAKE_INSTALL_INCLUDEDIR="$work/dev/include"
read -ra flags < <(PKG_CONFIG_PATH=out/lib/pkgconfig pkg-config --cflags --libs cutseq)
clang++-16 "$here/main.cpp" "${flags[@]}" -o by-absolute-folders
prints_its_comments ./by-absolute-folders
build_consumer installed-split -DCMAKE_PREFIX_PATH="$work/out"

# Light optimisation is only for the quick build, and installing that one warns.
[[ $(cat split/build.ninja "$root/build/optimised/build.ninja") != *" -O1 "* ]]
[[ $(install_configured quick -DCUTSEQ_QUICK_BUILD=ON -DCMAKE_CXX_COMPILER=g++) == *"optimised only in part"* ]]

# A unity build hides a missing include. The stage standalone looks at every file, and this at one.
cmake -S "$root" -B apart -G Ninja -DCUTSEQ_UNITY=OFF -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
  -DCMAKE_BUILD_TYPE=None >/dev/null
cmake --build apart --target src/CMakeFiles/cutseq.dir/cutseq/resolver/detail/filter.cpp.o | tail -n 20

cpack --config "$root/build/optimised/CPackConfig.cmake" >/dev/null
depends=$(dpkg-deb --field cutseq_*.deb Depends)
echo "The package depends on: $depends"
[[ $depends == *libgmp10* && $depends == *libflint-dev* && $depends != *gtest* ]]
dpkg-deb --extract cutseq_*.deb unpacked
unpacked/usr/bin/cutseq --version

build_consumer fetched -DCMAKE_CXX_COMPILER=clang++-16 -DCUTSEQ_WERROR=ON -DCMAKE_CXX_FLAGS=-ffast-math \
  -DCUTSEQ_URL="file://$root" -DCUTSEQ_TAG="$(git -C "$root" rev-parse HEAD)"
