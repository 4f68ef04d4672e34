ttr_sources += files(
  'expression.cpp',
  'latex.cpp',
  'parser.cpp',
  'tokens.cpp',
  'vocabulary.cpp',
  'mutate.cpp',
)
