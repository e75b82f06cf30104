render_sources += files(
  'solid.c',
)
