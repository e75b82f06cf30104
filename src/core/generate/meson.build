core_sources += files(
  'examples-greedy.c',
  'examples-steinberg.c',
  'examples.c',
  'generator.c',
  'lessons.c',
  'scenarios.c',
)
subdir('exact')
subdir('independent')
subdir('multiplicity')
subdir('parameterized')
subdir('auto')
