unit_tests += {'tables': files('experiments.cpp')}
