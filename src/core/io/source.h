/* What the readers share: the decoded text, and the means to walk through it. */
#pragma once

#include "io/read.h"
#include "model/builder.h"

typedef struct
{
  const char *name; /* for messages */
  const char *path; /* to find companion files beside it, or NULL */
  const char *text; /* valid UTF-8, with no mark */
  gsize length;
  const PsReadOptions *options;
  PsReading *reading;
} PsSource;

typedef struct
{
  const char *start;
  gsize length;
} PsSlice;

/* Lines end in LF, CR LF or CR. */
typedef struct
{
  const char *at;
  const char *end;
  guint number; /* of the line last returned */
} PsLines;

PsLines ps_lines_of (const PsSource *source);

/* Gives the next line that holds anything but space or a # comment, without those. */
bool ps_lines_next (PsLines *lines, PsSlice *line);

/* Without white space, no-break spaces included, at either end. */
PsSlice ps_slice_trim (PsSlice slice);

/* Returns a builder that knows the source, and is named after it. */
PsBuilder *ps_source_builder (const PsSource *source);

/* Returns a document without a layout, or NULL. */
PsDocument *ps_source_finish (const PsSource *source, PsBuilder *builder, GError **error);

/* Notes something that the user should know about the reading. */
void ps_source_note (const PsSource *source, const char *format, ...) G_GNUC_PRINTF (2, 3);
