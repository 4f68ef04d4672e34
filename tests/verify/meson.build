unit_tests += {'verify': files(
)}
