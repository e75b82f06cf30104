/* Opens a file in any of the formats of docs/formats.md, telling them apart by their content. */
#pragma once

#include "model/document.h"

#define PS_MAX_FILE_BYTES ((gsize) 256 << 20)

/* All zero reads a file as it stands. */
typedef struct
{
  const char *format;         /* an id from ps_formats, or NULL to detect it */
  PsRatio width;              /* gives or overrides the strip's, unless it is 0 */
  bool rotate;                /* lets every item turn */
  const PsInstance *instance; /* what a layout in the file is a layout of, or NULL */
} PsReadOptions;

/* How a file was read. */
typedef struct
{
  const char *format; /* its id */
  GPtrArray *notes;   /* of char *: what was assumed or left aside, translated */
} PsReading;

void ps_reading_init (PsReading *reading);
void ps_reading_clear (PsReading *reading);

/* Reads a file, or standard input for "-". An error names the file and, where there is one, the
 * line. @reading may be NULL. */
PsDocument *ps_read_file (const char *path, const PsReadOptions *options, PsReading *reading,
                          GError **error);

/* The same for bytes in memory, called @name in messages. @path is where they came from, or NULL.
 */
PsDocument *ps_read_bytes (GBytes *bytes, const char *name, const char *path,
                           const PsReadOptions *options, PsReading *reading, GError **error);

/* A file's bytes, up to PS_MAX_FILE_BYTES. */
GBytes *ps_load_bytes (const char *path, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsReading, ps_reading_clear)
