picture_tests += [files('test-commands.c')]
