unit_tests += {'method': files(
  'a_stability.cpp',
  'analysis.cpp',
  'method.cpp',
  'options.cpp',
  'rounding.cpp',
  'stage_analysis.cpp',
  'zeros.cpp',
  'tableau.cpp',
)}
