core_sources += files(
  'examples.c',
  'generators.c',
)
