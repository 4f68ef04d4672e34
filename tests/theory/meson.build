unit_tests += {'theory': files(
)}
