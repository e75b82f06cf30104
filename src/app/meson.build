adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

app_sources = files('ps-application.c')
foreach folder : ['common', 'state', 'views', 'panes', 'dialogs', 'window']
  subdir(folder)
endforeach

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
