unit_tests += {'io': files(
)}
