render_sources += files(
  'bars.c',
  'plane.c',
)
