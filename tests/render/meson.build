picture_tests += [files('test-export.c')]
