unit_tests += {'symbol': files(
  'singularity.cpp',
  'special.cpp',
  'special_enclosure.cpp',
  'stages.cpp',
  'survey.cpp',
  'symbol.cpp',
)}
