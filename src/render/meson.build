pangocairo_dep = dependency('pangocairo', version: '>= 1.50', include_type: 'system')

render_sources = files(
  'breaks.c',
  'camera.c',
  'chart.c',
  'comparison.c',
  'export.c',
  'figure.c',
  'fill.c',
  'folds.c',
  'index.c',
  'marks.c',
  'mosaic.c',
  'panels.c',
  'pen.c',
  'pick.c',
  'pieces.c',
  'rulers.c',
  'series.c',
  'slide.c',
  'strip.c',
  'table.c',
  'theme.c',
  'tikz.c',
  'tray.c',
)

foreach folder : ['heat', 'linear', 'search', 'solid']
  subdir(folder)
endforeach

render_lib = static_library(
  'packscope-render',
  render_sources,
  c_args: strict_args,
  include_directories: '..',
  dependencies: [core_dep, pangocairo_dep],
)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: '..',
  dependencies: [core_dep, pangocairo_dep],
)
