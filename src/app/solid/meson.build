app_sources += files(
  'ps-solid-view.c',
)
