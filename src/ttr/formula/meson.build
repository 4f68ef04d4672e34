ttr_sources += files(
  'expression.cpp',
  'parser.cpp',
  'tokens.cpp',
  'vocabulary.cpp',
  'mutate.cpp',
)
