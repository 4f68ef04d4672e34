uses = [proof_dep]
formal = static_library('formal',
  'build.cpp',
  'check.cpp',
  'coq.cpp',
  'identities.cpp',
  'process.cpp',
  'sources.cpp',
  'workplace.cpp',
  kwargs: glue_layer,
  dependencies: uses,
)
formal_dep = declare_dependency(link_with: formal, dependencies: uses)
