core_tests += [files('test-configuration-lp.c', 'cases.c'), files('test-rounding.c', 'cases.c')]
picture_tests += [files('test-folds.c')]
