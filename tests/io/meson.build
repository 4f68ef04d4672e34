unit_tests += {'io': files(
  'data_file.cpp',
  'data_round_trip.cpp',
  'data_times.cpp',
  'escape.cpp',
  'json.cpp',
  'latex_table.cpp',
  'output.cpp',
  'plot.cpp',
  'text_file.cpp',
)}
