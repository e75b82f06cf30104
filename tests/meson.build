# A folder lists its programs in `core_tests`, `picture_tests` or `window_tests`, as
# files('test-….c'), or as a list of that and its helper files. Core tests are also the ones that
# run under the sanitizers.
core_tests = []
picture_tests = []
window_tests = []

foreach folder : ['model', 'trace', 'io', 'algorithms', 'exact', 'independent', 'multiplicity', 'parameterized', 'auto',
                  'render', 'cli', 'app']
  subdir(folder)
endforeach

support_deps = [core_dep, dependency('gio-2.0'), dependency('json-glib-1.0')]
support_lib = static_library(
  'support',
  files('support/command.c', 'support/support.c'),
  c_args: '-DSOURCE_DIR="@0@"'.format(meson.project_source_root()),
  dependencies: support_deps,
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: 'support',
  dependencies: support_deps,
)

test_env = {
  'PACKSCOPE_CLI': cli.full_path(),
  'LC_ALL': 'C.UTF-8',
  'GSK_RENDERER': 'cairo',
  'GDK_BACKEND': 'x11',
  'GTK_A11Y': 'none',
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'G_SLICE': 'always-malloc',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
}

suites = {'core': [core_tests, []], 'picture': [picture_tests, render_dep]}
if get_option('gui')
  suites += {'window': [window_tests, app_dep]}
endif

foreach suite, parts : suites
  foreach sources : parts[0]
    name = import('fs').stem(sources[0])
    program = executable(name, sources, dependencies: [support_dep, parts[1]])
    runner = suite == 'window' ? find_program('support/with-display') : program
    test(
      name,
      runner,
      args: suite == 'window' ? [program] : [],
      suite: suite,
      protocol: 'tap',
      env: test_env,
      depends: cli,
      timeout: 240,
    )
  endforeach
endforeach
