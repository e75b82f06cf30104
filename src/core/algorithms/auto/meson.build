core_sources += files(
  'auto.c',
  'board.c',
  'boxes.c',
  'columns.c',
  'configurations.c',
  'container.c',
  'dual-functions.c',
  'hoist.c',
  'lanes.c',
  'largest.c',
  'order-search.c',
  'portfolio.c',
  'pouring.c',
  'problem.c',
  'questions.c',
  'repack.c',
  'shelves.c',
  'skyline.c',
  'stacks.c',
  'starts.c',
  'story.c',
  'top.c',
)

if get_option('b_sanitize').contains('thread')
  core_sources += files('thread-sanitizer/glib-order.c')
endif
