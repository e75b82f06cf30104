core_sources += files(
  'algorithm.c',
  'copies.c',
  'options.c',
  'registry.c',
  'tidy.c',
)

subdir('greedy')
subdir('steinberg')
