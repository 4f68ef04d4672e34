# What belongs to every layer.
uses = [fmt_dep, threads_dep]
base = static_library('base',
  'interruption.cpp',
  'machine.cpp',
  'memory.cpp',
  'nearest_double.cpp',
  'suggest.cpp',
  include_directories: includes,
  kwargs: layer,
  dependencies: uses,
)
base_dep = declare_dependency(link_with: base, include_directories: includes, dependencies: uses)
