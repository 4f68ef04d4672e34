uses = [method_dep]
certified = static_library('certified',
  'bound.cpp',
  'certified.cpp',
  'circle.cpp',
  'contour.cpp',
  'cost.cpp',
  'delta.cpp',
  'exact.cpp',
  'expansion.cpp',
  'matrix_delta.cpp',
  'matrix_weights.cpp',
  'sums.cpp',
  kwargs: glue_layer,
  dependencies: uses,
)
certified_dep = declare_dependency(link_with: certified, dependencies: uses)
