picture_tests += [files('test-export.c'), files('test-theme.c')]
