# Headers only: none of the library's own options or tests.
project('nlohmann_json', 'cpp', version: '3.12.0')
nlohmann_json_dep = declare_dependency(include_directories: include_directories('single_include', is_system: true))
