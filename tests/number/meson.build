unit_tests += {'number': files(
)}
