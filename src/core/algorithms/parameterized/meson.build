core_sources += files(
  'boxes.c',
  'corner-search.c',
  'corner.c',
  'divisible.c',
  'family.c',
  'first-fit.c',
  'layers.c',
  'obstacles.c',
)
