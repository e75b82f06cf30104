core_sources += files(
  'arena.c',
  'findings.c',
  'player.c',
  'question.c',
  'run.c',
  'scene.c',
  'still.c',
  'stretch.c',
  'teller.c',
  'text.c',
  'timeline.c',
)
