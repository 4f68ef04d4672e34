# End-to-end tests: each name is a file test_NAME.py that runs the program as a user would.
cli_tests = [
  'coeffs',
  'frame',
  'run',
  'tables',
  'tables_latex',
]

python = find_program('python3')
foreach name : cli_tests
  test(name, python,
    args: ['-B', files('test_@0@.py'.format(name))],
    env: {'TTR': ttr.full_path()},
    depends: ttr,
    suite: 'cli',
    timeout: 600,
  )
endforeach
