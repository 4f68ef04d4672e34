unit_tests += {'proof': files(
)}
