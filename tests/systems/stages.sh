# shellcheck shell=bash disable=SC2154
# The stages of ./check that run the suite on other systems. Each keeps its files under build/.

# shellcheck source=tests/systems/apt.sh
source tests/systems/apt.sh

# on_debian13 STAGE: runs a stage in a folder made by debootstrap. It needs root.
on_debian13() {
  local system=$root/build/debian13 as_root=()
  ((EUID == 0)) || as_root=(sudo "--preserve-env=RC_PARAMS")
  need debootstrap rsync
  if [[ ! -f $system/ready ]]; then
    quietly "${as_root[@]}" debootstrap --variant=minbase trixie "$system" "$(mirror)"
    "${as_root[@]}" touch "$system/ready"
  fi
  "${as_root[@]}" rsync -a --delete --filter ":- .gitignore" --exclude /.git ./ "$system/cutseq"
  # The mounts end with the private namespace, so nothing is left mounted under build/.
  # shellcheck disable=SC2016
  "${as_root[@]}" unshare --mount sh -ec '
    mount -t proc proc "$1/proc"
    mount -t sysfs -o ro sysfs "$1/sys"
    mount -t devpts -o newinstance,ptmxmode=666 devpts "$1/dev/pts"
    ln -sf pts/ptmx "$1/dev/ptmx"
    CUTSEQ_WERROR=$2 LC_ALL=C.UTF-8 PATH=/usr/bin:/usr/sbin chroot "$1" /cutseq/check "$3"' \
    sh "$system" "$werror" "$1"
}

# With g++ 14 and FLINT 3.
stage_debian13() {
  on_debian13 test
}

# With Coq 8.20, where a deprecated name is an error.
stage_coq13() {
  werror=ON on_debian13 coq
}

# Clang and libc++. Debian's C++ libraries are built for libstdc++, so they are rebuilt from Debian's
# sources into another prefix. They are those of Debian 13.
stage_libcxx() {
  need clang-16 libc++-16-dev libc++abi-16-dev xz-utils googletest
  need_program_packages
  local work=$root/build/libcxx-prefix source
  if [[ ! -f $work/ready ]]; then
    rm -rf "$work"
    private_apt "$work/apt" "$(dpkg --print-architecture)" "deb-src $(mirror) trixie main"
    (cd "$work" && quietly "${apt[@]}" source --tar-only fmtlib rapidcheck)
    mkdir "$work"/{fmtlib,rapidcheck}
    tar -xf "$work"/fmtlib_*.orig.tar.* -C "$work/fmtlib" --strip-components 1
    tar -xf "$work"/rapidcheck_*.orig.tar.* -C "$work/rapidcheck"
    for source in /usr/src/googletest "$work"/{fmtlib,rapidcheck}; do
      rm -rf "$work/build"
      quietly cmake -S "$source" -B "$work/build" -G Ninja -DCMAKE_CXX_COMPILER=clang++-16 \
        -DCMAKE_CXX_FLAGS=-stdlib=libc++ -DCMAKE_POSITION_INDEPENDENT_CODE=ON \
        -DCMAKE_INSTALL_PREFIX="$work" -DBUILD_GMOCK=OFF -DFMT_{TEST,DOC}=OFF \
        -DRC_INSTALL_ALL_EXTRAS=ON
      quietly cmake --build "$work/build" --parallel "$jobs" --target install
    done
    touch "$work/ready"
  fi
  configure_tests libcxx -DCMAKE_PREFIX_PATH="$work"
  run_suite libcxx
}

# ARM64: built by a cross compiler against Debian's ARM libraries, and run under qemu.
stage_arm64() {
  need g++-aarch64-linux-gnu qemu-user
  local system=$root/build/arm64-system package
  if [[ ! -f $system/ready ]]; then
    private_apt "$system/apt" arm64 "deb $(mirror) $(codename) main"
    local packages=(libstdc++-12-dev libboost-dev libflint-arb-dev libcalcium-dev libcli11-dev
      nlohmann-json3-dev libfmt-dev libgtest-dev librapidcheck-dev)
    quietly "${apt[@]}" install -y --download-only --no-install-recommends "${packages[@]}"
    for package in "$system"/apt/cache/archives/*.deb; do dpkg-deb --extract "$package" "$system"; done
    # An absolute link would lead out of the folder.
    find "$system" -type l -lname '/*' -exec sh -c 'ln -sfn "$1$(readlink "$2")" "$2"' sh "$system" {} \;
    touch "$system/ready"
  fi
  configure_tests arm64
  # Emulation is ten times slower, and qemu itself needs more memory than the limits leave.
  RC_PARAMS="max_success=25 $RC_PARAMS" run_suite arm64 --exclude-regex "$release_only"
}
