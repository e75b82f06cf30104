core_tests += [files('test-greedy.c'), files('test-registry.c'), files('test-steinberg.c')]
core_tests += [files('test-kerf.c')]
