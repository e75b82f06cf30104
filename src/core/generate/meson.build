core_sources += files(
  'examples-greedy.c',
  'examples-steinberg.c',
  'examples.c',
  'generator.c',
  'scenarios.c',
)
