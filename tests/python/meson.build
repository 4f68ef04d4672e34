if not module.found()
  test('the Python module (it needs NumPy, pybind11 and the headers of Python)', find_program('sh'),
    args: ['-c', 'exit 77'], suite: 'python')
  subdir_done()
endif

python_env = user_env + {'PYTHONPATH': ':'.join(package_parent, user_env['PYTHONPATH'])}
foreach name : ['module', 'habits', 'example']
  test('python_' + name, module_python, args: ['-B', files('test_@0@.py'.format(name))], env: python_env,
    depends: [ttr, package], suite: 'python', timeout: 600)
endforeach

test('pip', module_python, args: ['-B', files('test_pip.py')], depends: [ttr, package],
  env: user_env + {'PYTHONPATH': ':'.join(user_env['PYTHONPATH'], meson.current_source_dir() / '..' / 'install')},
  suite: 'distribution', is_parallel: false, timeout: 3600)
