adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

app_sources = files(
  'ps-algorithm-pane.c',
  'ps-application.c',
  'ps-canvas-tool.c',
  'ps-canvas.c',
  'ps-compare-view.c',
  'ps-compare-window.c',
  'ps-edits.c',
  'ps-experiment-window.c',
  'ps-explain-pane.c',
  'ps-export-dialog.c',
  'ps-figures.c',
  'ps-generate-dialog.c',
  'ps-import-dialog.c',
  'ps-inspect-pane.c',
  'ps-instance-pane.c',
  'ps-item-drag.c',
  'ps-item-row.c',
  'ps-lessons.c',
  'ps-note-bar.c',
  'ps-options-form.c',
  'ps-pane.c',
  'ps-playback.c',
  'ps-predict-bar.c',
  'ps-presenter.c',
  'ps-reader.c',
  'ps-recovery.c',
  'ps-row-model.c',
  'ps-runner.c',
  'ps-runs-pane.c',
  'ps-selection.c',
  'ps-session.c',
  'ps-start-page.c',
  'ps-still.c',
  'ps-structure-view.c',
  'ps-transport.c',
  'ps-viewport.c',
  'ps-widgets.c',
  'ps-window-edit-actions.c',
  'ps-window-open.c',
  'ps-window-run-actions.c',
  'ps-window-save.c',
  'ps-window.c',
  'ps-workspace.c',
)

subdir('solid')

# A library, so that the tests can drive the real window.
app_lib = static_library(
  'packscope-app',
  app_sources,
  resources[1],
  c_args: strict_args,
  include_directories: data_includes,
  dependencies: [render_dep, adwaita_dep],
  link_whole: resources_lib,
)
app_dep = declare_dependency(link_with: app_lib, dependencies: [render_dep, adwaita_dep])

app = executable(
  'packscope',
  'main.c',
  c_args: strict_args,
  dependencies: app_dep,
  link_depends: [translations, schemas],
  install: true,
)
