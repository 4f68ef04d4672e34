uses = [number_dep]
formula = static_library('formula',
  'definition.cpp',
  'expression.cpp',
  'latex.cpp',
  'mutate.cpp',
  'parser.cpp',
  'point.cpp',
  'rational_form.cpp',
  'scope.cpp',
  'shorthand.cpp',
  'tokens.cpp',
  'transcript.cpp',
  'vocabulary.cpp',
  kwargs: layer,
  dependencies: uses,
)
formula_dep = declare_dependency(link_with: formula, dependencies: uses)
