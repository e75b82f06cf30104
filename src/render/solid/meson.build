render_sources += files(
  'bodies.c',
  'room.c',
  'solid.c',
)
