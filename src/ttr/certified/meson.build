uses = [method_dep]
certified = static_library('certified',
  'certified.cpp',
  'contour.cpp',
  'cost.cpp',
  'delta.cpp',
  'exact.cpp',
  'expansion.cpp',
  kwargs: layer,
  dependencies: uses,
)
certified_dep = declare_dependency(link_with: certified, dependencies: uses)
