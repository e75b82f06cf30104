render_sources += files(
  'profile.c',
  'reach.c',
  'search-tree.c',
  'tree-layout.c',
  'tree.c',
)
