if not get_option('unit_tests')
  doctest_dep = disabler()
  test('tests in C++ (./run test adds them)', find_program('sh'), args: ['-c', 'exit 77'], suite: 'unit')
elif cpp.has_header('doctest/doctest.h')  # Debian 12 has no pkg-config file for it.
  doctest_dep = declare_dependency()
else
  doctest_dep = dependency('doctest', include_type: 'system')
endif
# Before Meson 1.7, `meson install` first compiles every program that a test names. So each of them has this among its
# dependencies, or doctest.
if_testing = get_option('unit_tests') ? [] : disabler()
eigen_dep = dependency('eigen3', include_type: 'system', required: false, disabler: true)
# For the tests' own code; the library under test stays optimised.
quick_to_compile = ['optimization=0']
doctest_main = static_library('doctest-main', 'main.cpp',
  dependencies: doctest_dep,
  override_options: quick_to_compile,
  build_by_default: false,
)

# Each directory adds its files here and becomes one executable, such as build/tests/test-number.
unit_tests = {'base': files('machine.cpp', 'nearest_double.cpp', 'suggest.cpp')}
subdir('number')
subdir('formula')
subdir('theory')
subdir('method')
subdir('cq')
subdir('symbol')
subdir('certified')
subdir('solution')
subdir('audit')
subdir('proof')
subdir('io')
subdir('tables')
subdir('verify')

# A test links its own layer, and these a higher one.
helped_by = {
  'cq': audit_dep,
  'fftw_host': [public_dep, fftw_dep, cpp.find_library('fftw3_threads', required: false, disabler: true)],
  'method': cli_dep,
  'operator': [cq_dep, eigen_dep],
  'soundness': proof_dep,
}

foreach name, sources : unit_tests
  unit_test = executable('test-' + name, sources,
    link_with: doctest_main,
    dependencies: [name in helped_by ? helped_by[name] : get_variable(name + '_dep'), doctest_dep],
    override_options: quick_to_compile,
    build_by_default: false,
  )
  test(name, unit_test, suite: 'unit', timeout: 600)
  set_variable('test_' + name.underscorify(), unit_test)
endforeach

subdir('cli')
subdir('formal')
subdir('install')
subdir('python')
subdir('released')
if get_option('fuzz')
  subdir('fuzz')
endif

test('layers', python, args: ['-B', files('layers.py')], suite: 'source')
