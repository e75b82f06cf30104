window_tests += [files('test-window.c', 'driver.c')]
window_tests += [files('test-editing.c', 'driver.c')]
window_tests += [files('test-monkey.c', 'driver.c')]
window_tests += [files('test-teaching.c', 'driver.c')]
