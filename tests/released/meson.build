# What version 1.0.0 answered, wrote and offered in its headers. Later versions add to it, and take nothing away.
foreach name : ['commands', 'stored']
  test('released_' + name, python,
    args: ['-B', files('test_@0@.py'.format(name))],
    env: {'TTR': ttr.full_path(), 'PYTHONPATH': meson.current_source_dir() / '..' / 'cli'},
    depends: ttr,
    suite: 'released',
    timeout: 600,
  )
endforeach

released_clients = executable('clients',
  'clients/cq.cpp',
  'clients/error.cpp',
  'clients/main.cpp',
  'clients/method.cpp',
  'clients/operator.cpp',
  'clients/stepper.cpp',
  dependencies: [public_dep, if_testing],
  override_options: quick_to_compile + ['unity=off'],  # Each file shows that one header is enough.
  build_by_default: false,
)
test('released_clients', released_clients, suite: 'released')
