core_sources += files(
  'best-fit-tell.c',
  'best-fit.c',
  'bottom-left.c',
  'family.c',
  'free-space.c',
  'level-finder.c',
  'levels-tell.c',
  'levels.c',
  'skyline.c',
)
