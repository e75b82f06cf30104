window_tests += [files('test-window.c', 'driver.c')]
