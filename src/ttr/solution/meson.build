uses = [symbol_dep, certified_dep]
solution = static_library('solution',
  'problem.cpp',
  'run.cpp',
  kwargs: layer,
  dependencies: uses,
)
solution_dep = declare_dependency(link_with: solution, dependencies: uses)
