unit_tests += {'certified': files('certified.cpp', 'matrix_weights.cpp')}
