core_sources += files(
  'json-parser.c',
  'json-read-layout.c',
  'json-read.c',
  'json-write.c',
  'plain-read.c',
  'plain-write.c',
  'read.c',
  'source.c',
  'write.c',
)
