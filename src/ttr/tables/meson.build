ttr_sources += files(
  'experiments.cpp',
  'figures.cpp',
  'tables.cpp',
)
