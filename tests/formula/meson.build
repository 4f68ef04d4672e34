unit_tests += {'formula': files(
)}
