# End-to-end tests: each name is a file test_NAME.py that runs the program as a user would.
cli_tests = [
  'accuracy',
  'audit_files',
  'audit_results',
  'audit',
  'check',
  'coeffs',
  'data_files',
  'saved_tables',
  'cq',
  'export',
  'figures',
  'figures_latex',
  'frame',
  'limits',
  'manual',
  'modes',
  'nonlinear',
  'run',
  'runge_kutta',
  'stability',
  'tables',
  'tables_latex',
  'time_errors',
  'verify',
  'verify_latex',
]

# Between them, these use CLI11 and the prover. CI runs them with the newest libraries too.
library_tests = ['check', 'frame']

python = find_program('python3')
foreach name : cli_tests
  test(name, python,
    args: ['-B', files('test_@0@.py'.format(name))],
    env: {'TTR': ttr.full_path()},
    depends: ttr,
    suite: name in library_tests ? ['cli', 'libraries'] : 'cli',
    timeout: 1800,
  )
endforeach

# Hard cases for the renderers of figures, given to the programs that read such files.
hard_plots = executable('hard-plots', 'hard_plots.cpp',
  dependencies: [io_dep, if_testing],
  override_options: quick_to_compile,
  build_by_default: false,
)
test('hard_plots', python,
  args: ['-B', files('test_hard_plots.py')],
  env: {'HARD_PLOTS': hard_plots.full_path()},
  depends: hard_plots,
  suite: 'cli',
  timeout: 600,
)

# The paper has no failing claim, so the reports of failures are tested in C++, on made-up claims.
report_test = executable('test-report', 'report.cpp', 'report_latex.cpp',
  link_with: doctest_main,
  dependencies: [cli_dep, doctest_dep],
  override_options: quick_to_compile,
  build_by_default: false,
)
test('report', report_test, suite: 'unit')

test('instruction_sets', python,
  args: ['-B', files('test_instruction_sets.py')],
  env: {'TTR': ttr.full_path(), 'TEST_CQ': test_cq.full_path(), 'TEST_SYMBOL': test_symbol.full_path()},
  depends: [ttr, test_cq, test_symbol],
  suite: 'cli',
  timeout: 600,
)
