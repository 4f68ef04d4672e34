unit_tests += {'symbol': files(
  'singularity.cpp',
  'survey.cpp',
  'symbol.cpp',
)}
