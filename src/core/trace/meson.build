core_sources += files(
  'arena.c',
  'player.c',
  'run.c',
  'scene.c',
  'still.c',
  'stretch.c',
  'teller.c',
  'text.c',
  'timeline.c',
)
