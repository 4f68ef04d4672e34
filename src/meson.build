# Debian 12 has no pkg-config file for FLINT and that of FLINT 3.0.1 omits the library, so ask the compiler.
gmp_dep = dependency('gmp', include_type: 'system')
mpfr_dep = dependency('mpfr', include_type: 'system')
flint_deps = [cpp.find_library('flint', has_headers: 'flint/flint.h', header_dependencies: [mpfr_dep, gmp_dep])]
flint_major = cpp.get_define('__FLINT_VERSION', prefix: '#include <flint/flint.h>', dependencies: [mpfr_dep, gmp_dep])
if flint_major.to_int() < 3
  # Arb became part of FLINT in version 3. Before that, Debian called it flint-arb.
  arb_dep = cpp.find_library('flint-arb', required: false)
  flint_deps = [arb_dep.found() ? arb_dep : cpp.find_library('arb')] + flint_deps
endif
flint_deps += [mpfr_dep, gmp_dep]

fftw_dep = dependency('fftw3', include_type: 'system')
fmt_dep = dependency('fmt', version: '>=9', include_type: 'system')
threads_dep = dependency('threads')
dl_dep = dependency('dl')

# Each directory is one target. Its `uses` names the layers that it builds on, and tests/layers.py holds it to them.
layer = {'override_options': ['cpp_std=c++20'], 'implicit_include_directories': false}
# Only the loops over doubles gain from -O3. Code that calls FLINT, or only passes things on, compiles faster without it.
vector_layer = layer
glue_layer = layer
if get_option('optimization') == '3'
  layer += {'override_options': ['cpp_std=c++20', 'optimization=2']}
  glue_layer += {'override_options': ['cpp_std=c++20', 'optimization=1']}
endif
subdir('ttr')
subdir('ttr/number')
subdir('ttr/formula')
subdir('ttr/theory')
subdir('ttr/method')
subdir('ttr/cq')
subdir('ttr/symbol')
subdir('ttr/certified')
subdir('ttr/solution')

# The library that users link. It is static, so a program needs no search path to find it.
libttr = static_library('ttr',
  link_whole: [base, number, formula, theory, method, cq, symbol, certified, solution],
  dependencies: [flint_deps, fftw_dep, sleef_dep, fmt_dep, threads_dep, dl_dep],
  install: not meson.is_subproject() and not get_option('wheel'),
)

# The headers need C++20. A parent that has chosen a later standard keeps it.
has_cpp20 = cpp.get_define('__cplusplus').version_compare('>=202002')
public_dep = declare_dependency(
  link_with: libttr,
  include_directories: '.',
  compile_args: has_cpp20 ? [] : ['-std=c++20'],
)
meson.override_dependency('ttr', public_dep)
if meson.is_subproject()
  ttr_dep = public_dep
  subdir_done()
endif

if not get_option('wheel')
  install_headers(
    'ttr/cq/cq.hpp',
    'ttr/cq/modes.hpp',
    'ttr/cq/operator.hpp',
    'ttr/cq/stages.hpp',
    'ttr/cq/stepper.hpp',
    'ttr/error.hpp',
    'ttr/method/method.hpp',
    'ttr/solution/accuracy.hpp',
    preserve_path: true,
  )

  # A FLINT outside the linker's own directories must be found by the library's users too.
  search_paths = []
  foreach flag : get_option('cpp_link_args')
    if flag.startswith('-L') or flag.startswith('-Wl,-rpath')
      search_paths += flag
    endif
  endforeach

  # A static library needs all of these at every link, so none is private.
  import('pkgconfig').generate(
    name: 'ttr',
    description: 'Convolution quadrature with the truncated trapezoidal rule',
    libraries: [
      ['-L${libdir}', '-lttr', search_paths],
      [flint_deps, fftw_dep, sleef_dep.found() ? sleef_dep : [], fmt_dep, threads_dep, dl_dep],
    ],
  )
endif

# The rest serves the program and the tests, and is not installed.
# Meson's search fails where Boost's headers come without its compiled libraries, which we do not need.
boost_dep = dependency('boost', version: '>=1.74', include_type: 'system', required: false)
if not boost_dep.found()
  assert(cpp.has_header('boost/version.hpp')
         and cpp.get_define('BOOST_VERSION', prefix: '#include <boost/version.hpp>').to_int() >= 107400,
         'The headers of Boost 1.74 or later are missing.')
endif
cli11_dep = dependency('CLI11', version: '>=2.1', include_type: 'system')
json_dep = dependency('nlohmann_json', version: '>=3.11', include_type: 'system')

subdir('ttr/proof')
subdir('ttr/formal')
subdir('ttr/io')
subdir('ttr/audit')
subdir('ttr/tables')
