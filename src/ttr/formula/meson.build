tool_sources += files(
  'latex.cpp',
  'mutate.cpp',
)

ttr_sources += files(
  'expression.cpp',
  'parser.cpp',
  'tokens.cpp',
  'vocabulary.cpp',
)
