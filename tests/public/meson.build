# These see only the public header, and link the shared library.
library_tests += [files('test-library.c')]

executable('example', meson.project_source_root() / 'examples/pack.c', c_args: strict_args, dependencies: public_dep)
