core_sources += files(
  'examples.c',
)
