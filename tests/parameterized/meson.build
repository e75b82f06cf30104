core_tests += [files('test-corners.c', 'brute-force.c')]
