core_tests += [files('test-run.c')]
