uses = [cli_dep]

# Outside pip the module is built for the tests only, so a C++ user needs no Python headers.
module = disabler()
module_python = disabler()
if get_option('wheel')
  module_python = import('python').find_installation(pure: false, modules: ['pybind11'])
elif get_option('unit_tests') and get_option('b_sanitize') in ['none', '']
  foreach name : ['/usr/bin/python3', 'python3']
    if not module_python.found()
      module_python = import('python').find_installation(name, pure: false, modules: ['numpy', 'pybind11'],
        required: false, disabler: true)
    endif
  endforeach
endif

if module_python.found()
  # The pybind11 of that very Python, whatever pkg-config knows.
  pybind11_headers = run_command(module_python, '-c', 'import pybind11; print(pybind11.get_include())', check: true)
  python_dep = module_python.dependency(include_type: 'system', required: get_option('wheel'))
  if python_dep.found()
    uses += [python_dep, declare_dependency(compile_args: ['-isystem', pybind11_headers.stdout().strip()])]
    module_sources = files('bridge.cpp', 'commands.cpp', 'module.cpp', 'operators.cpp', 'runs.cpp', 'steppers.cpp')
    subdir('ttr')
  endif
endif
