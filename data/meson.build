resources = import('gnome').compile_resources('ps-resources', 'packscope.gresource.xml', c_name: 'ps')
resources_lib = static_library('packscope-resources', resources, dependencies: dependency('gio-2.0'))
data_includes = include_directories('.')

install_data(
  'icons' / application_id + '.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps',
)
