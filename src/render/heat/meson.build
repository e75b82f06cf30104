render_sources += files(
  'heat.c',
)
