app_sources += files(
  'ps-edits.c',
  'ps-lessons.c',
  'ps-playback.c',
  'ps-reader.c',
  'ps-recovery.c',
  'ps-row-model.c',
  'ps-runner.c',
  'ps-selection.c',
  'ps-session.c',
  'ps-settings.c',
  'ps-still.c',
  'ps-workspace.c',
)
