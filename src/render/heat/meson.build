render_sources += files(
  'heat.c',
  'shapes.c',
)
