foreach name : ['access', 'editing', 'german', 'manners', 'mishaps', 'monkey', 'teaching', 'window']
  window_tests += [files('test-' + name + '.c', 'driver.c')]
endforeach
