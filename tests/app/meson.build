foreach name : ['access', 'editing', 'german', 'manners', 'mishaps', 'monkey', 'solid-view', 'teaching', 'window']
  window_tests += [files('test-' + name + '.c')]
endforeach
