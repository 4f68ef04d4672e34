ttr_sources += files(
  'foreign.cpp',
  'foreign/comparison.cpp',
  'foreign/contour_floor.cpp',
  'foreign/diagnosis.cpp',
  'foreign/slips.cpp',
  'measure.cpp',
)
