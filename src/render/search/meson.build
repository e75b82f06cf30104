render_sources += files(
  'profile.c',
  'reach.c',
  'tree-layout.c',
  'tree.c',
)
