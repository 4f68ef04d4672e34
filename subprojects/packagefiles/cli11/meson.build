# Headers only: none of the library's own options or tests.
project('cli11', 'cpp', version: '2.7.2')
cli11_dep = declare_dependency(include_directories: include_directories('include', is_system: true))
