#!/usr/bin/env bash
# Today's compiler and libraries, from conda-forge. It needs micromamba, and Linux on x86-64.
#   scripts/newest.sh prefix        makes the environment if need be, and prints where it is
#   scripts/newest.sh setup BUILD   sets up a build with it, under the address and undefined-behaviour sanitizers
set -euo pipefail

root=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/..
packages=$root/.ci/newest.txt
prefix=${XDG_CACHE_HOME:-$HOME/.cache}/ttr/newest

# The copy of the list is made last, so an environment that is half made or out of date is made again.
create() {
    cmp -s "$packages" "$prefix/packages.txt" && return
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge --file "$packages" >&2
    cp "$packages" "$prefix/packages.txt"
}

# Unoptimised, which is quicker in all, and hides no bad access. A precompiled header would hide the missing includes
# that newer libraries bring to light.
setup() {
    local again=()
    [[ ! -f $1/build.ninja ]] || again=(--reconfigure)
    CXX="$(command -v ccache || true) $prefix/bin/x86_64-conda-linux-gnu-g++" \
        AR=$prefix/bin/x86_64-conda-linux-gnu-ar \
        PKG_CONFIG=$prefix/bin/pkg-config BOOST_ROOT=$prefix \
        "$prefix/bin/meson" setup "${again[@]}" "$1" "$root" --wrap-mode=nofallback -Dwerror=true -Doptimization=0 \
        -Db_sanitize=address,undefined -Db_lundef=false \
        -Dcpp_args="-isystem $prefix/include -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS" \
        -Dcpp_link_args="-L$prefix/lib -Wl,-rpath,$prefix/lib"
}

case ${1:-}/$# in
prefix/1)
    create
    echo "$prefix"
    ;;
setup/2)
    create
    setup "$2"
    ;;
*)
    echo "Usage: $0 prefix | setup BUILD" >&2
    exit 2
    ;;
esac
