core_tests += [files('test-run.c')]
core_tests += [files('test-lessons.c')]
