symbols = meson.current_source_dir() / 'packscope.map'

# The programs link the core itself, so only what the header declares is a promise.
public_lib = shared_library(
  'packscope',
  'packscope.c',
  c_args: strict_args,
  dependencies: core_dep,
  link_args: '-Wl,--version-script=' + symbols,
  link_depends: symbols,
  version: '1.0.0',
  install: true,
)
public_dep = declare_dependency(link_with: public_lib, include_directories: '.')

install_headers('packscope.h')
import('pkgconfig').generate(
  name: 'Packscope',
  filebase: 'packscope',
  description: 'Strip packing with exact lengths',
  libraries: ['-L${libdir}', '-lpackscope'],
)
