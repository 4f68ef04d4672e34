ttr_sources += files(
  'blocks.cpp',
  'circle.cpp',
  'cq.cpp',
  'fft.cpp',
  'filter.cpp',
  'generating_function.cpp',
  'kernel.cpp',
  'powers.cpp',
  'problem.cpp',
  'textbook.cpp',
  'warnings.cpp',
)
