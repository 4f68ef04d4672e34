unit_tests += {'io': files(
  'data_file.cpp',
  'data_heading.cpp',
  'data_round_trip.cpp',
  'data_times.cpp',
  'data_units.cpp',
  'escape.cpp',
  'json.cpp',
  'latex_table.cpp',
  'output.cpp',
  'plot.cpp',
  'text_file.cpp',
)}
