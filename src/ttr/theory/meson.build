uses = [number_dep]
theory = static_library('theory',
  'exact.cpp',
  'limits.cpp',
  'listing.cpp',
  'rounded.cpp',
  kwargs: glue_layer,
  dependencies: uses,
)
theory_dep = declare_dependency(link_with: theory, dependencies: uses)
