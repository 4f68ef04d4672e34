unit_tests += {'io': files(
  'escape.cpp',
  'json.cpp',
  'latex_table.cpp',
  'machine.cpp',
  'output.cpp',
  'plot.cpp',
  'text_file.cpp',
)}
