# shellcheck shell=bash
# Finds out what is missing and installs it. Sourced by ./run and .ci/run.
# Each need is probed by what it provides, so a copy from any source will do.

missing=()

say() {
    printf '%s\n' "$*" >&2
}

have() {
    command -v "$1" >/dev/null
}

# need_program PROGRAM PACKAGE
need_program() {
    have "$1" || missing+=("$2")
}

have_header() {
    local flags
    read -ra flags <<<"${CPPFLAGS:-} ${CXXFLAGS:-}"
    # shellcheck disable=SC2086 # CXX may be a command with arguments.
    printf '#if !__has_include(<%s>)\n#error\n#endif\n' "$1" | ${CXX:-c++} "${flags[@]}" -E -x c++ - >/dev/null 2>&1
}

# need_header HEADER PACKAGE
need_header() {
    have_header "$1" || missing+=("$2")
}

# need_library HEADER PACKAGE NAME, where pkg-config may know NAME under another prefix.
need_library() {
    pkg-config --exists "$3" 2>/dev/null || need_header "$1" "$2"
}

# need_tex STYLE PACKAGE
need_tex() {
    kpsewhich "$1" >/dev/null 2>&1 || missing+=("$2")
}

# need_coq_library MODULE PACKAGE
need_coq_library() {
    [[ $(coqtop -q -noinit <<<"Locate Library $1." 2>&1) == *'is bound to'* ]] || missing+=("$2")
}

# need_python_modules MODULE..., each in the package python3-MODULE. One Python must have them all, so it is the system's.
need_python_modules() {
    local module
    for module in "$@"; do
        /usr/bin/python3 -I -c "import importlib.util, sys; sys.exit(not importlib.util.find_spec('$module'))" 2>/dev/null ||
            missing+=("python3-$module")
    done
}

need_for_formal_proofs() {
    need_program coqc coq
    need_coq_library Coquelicot.Coquelicot libcoq-coquelicot
    need_coq_library Interval.Tactic libcoq-interval
}

need_for_program() {
    local compiler=${CXX:-c++}
    need_program "${compiler%% *}" g++
    need_program meson meson
    need_program ninja ninja-build
    need_program pkg-config pkg-config
    need_library gmp.h libgmp-dev gmp
    need_library mpfr.h libmpfr-dev mpfr
    need_library fftw3.h libfftw3-dev fftw3
    need_header flint/flint.h libflint-dev
    have_header flint/arb.h || need_header arb.h libflint-arb-dev
    need_header boost/multiprecision/cpp_bin_float.hpp libboost-dev
    need_library fmt/format.h libfmt-dev fmt
    # Where there is no apt, Meson fetches the header-only libraries through subprojects/.
    if have apt-get; then
        need_library sleef.h libsleef-dev sleef
        need_library CLI/CLI.hpp libcli11-dev CLI11
        need_library nlohmann/json.hpp nlohmann-json3-dev nlohmann_json
    fi
}

need_for_tests() {
    need_program python3 python3
    # Where there is no apt, Meson fetches doctest, and a test that lacks its program is skipped.
    have apt-get || return 0
    need_header doctest/doctest.h doctest-dev
    need_header eigen3/signature_of_eigen3_matrix_library libeigen3-dev
    need_for_formal_proofs
    need_program pdflatex texlive-latex-base
    need_tex booktabs.sty texlive-latex-recommended
    need_tex pgfplots.sty texlive-pictures
    need_program pdftotext poppler-utils
    need_program octave-cli octave
    need_program ccache ccache
    need_program cmake cmake
    need_program git git
    need_program groff groff-base
    need_program man man-db
    need_program flake8 flake8
    need_program mypy mypy
    need_program patchelf patchelf
    need_program /usr/bin/python3-config python3-dev
    need_python_modules build matplotlib mesonpy mpmath numpy pandas pip pybind11 scipy sympy
}

# Arb has a package of its own only beside FLINT 2.
drop_arb_if_part_of_flint() {
    local package version kept=()
    version=$(LC_ALL=C apt-cache policy libflint-dev | sed -n 's/^ *Candidate: //p')
    for package in "${missing[@]}"; do
        [[ $package == libflint-arb-dev && $version == [3-9]* ]] || kept+=("$package")
    done
    missing=("${kept[@]}")
}

install_missing() {
    ((${#missing[@]} > 0)) || return 0
    if ! have apt-get || { ((EUID != 0)) && ! have sudo; }; then
        say "These packages are missing, by their Debian names: ${missing[*]}"
        say "Install them or their equivalents (FLINT 3 includes Arb), then try again."
        exit 2
    fi
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120)
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    say "Installing: ${missing[*]}"
    "${apt[@]}" update >&2 </dev/null || say "Some package lists could not be updated; going on with the old ones."
    drop_arb_if_part_of_flint
    if ! "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >&2 </dev/null; then
        say "Could not install: ${missing[*]}. Install them, then try again."
        exit 2
    fi
    missing=()
}
