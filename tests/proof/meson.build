unit_tests += {'proof': files(
  'order.cpp',
  'runner.cpp',
  'expect.cpp',
)}
