unit_tests += {'certified': files('certified.cpp')}
