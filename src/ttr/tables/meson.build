uses = [symbol_dep, certified_dep, io_dep]
tables = static_library('tables',
  'experiments.cpp',
  'figures.cpp',
  'tables.cpp',
  kwargs: glue_layer,
  dependencies: uses,
)
tables_dep = declare_dependency(link_with: tables, dependencies: uses)
