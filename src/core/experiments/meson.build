core_sources += files(
  'cell-models.c',
  'experiment.c',
  'steinberg.c',
)
