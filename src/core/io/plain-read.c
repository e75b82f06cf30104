#include "io/plain-read.h"

#include <glib/gi18n-lib.h>

static bool
read_item (PsBuilder *builder, PsSlice line, guint number, GError **error)
{
  PsItemSpec spec = { .count = 1, .line = number };
  gsize split = 0;

  while (split < line.length && !g_ascii_isspace (line.start[split]))
    split++;

  PsSlice rest = ps_slice_trim ((PsSlice){ line.start + split, line.length - split });
  if (rest.length == 0)
    return ps_fail (error, PS_ERROR_INPUT, _ ("an item needs a width and a height"));
  return ps_ratio_parse (line.start, (gssize) split, &spec.sides[0], error)
         && ps_ratio_parse (rest.start, (gssize) rest.length, &spec.sides[1], error)
         && ps_builder_add (builder, &spec, error);
}

static bool
read_lines (PsLines *lines, PsBuilder *builder, GError **error)
{
  PsSlice line;
  PsRatio header[2];
  int64_t found = 0;

  for (guint i = 0; i < 2; i++)
    {
      if (!ps_lines_next (lines, &line))
        return ps_fail (error, PS_ERROR_INPUT, _ ("the file ends before its items"));
      if (!ps_ratio_parse (line.start, (gssize) line.length, &header[i], error)
          || (i == 0 && !ps_builder_set_strip (builder, PS_AXIS_X, header[0], error)))
        return false;
    }

  guint count_line = lines->number;
  for (; ps_lines_next (lines, &line); found++)
    if (!read_item (builder, line, lines->number, error))
      return false;
  lines->number = count_line;
  return (header[1].num == found && header[1].den == 1)
         || ps_fail (error, PS_ERROR_INPUT,
                     _ ("the count here is %s, but the items that follow number %s"),
                     ps_ratio_text (header[1]).str, ps_ratio_text ((PsRatio){ found, 1 }).str);
}

PsDocument *
ps_read_plain (const PsSource *source, GError **error)
{
  g_autoptr (PsBuilder) builder = ps_source_builder (source);
  PsLines lines = ps_lines_of (source);

  if (read_lines (&lines, builder, error))
    return ps_source_finish (source, builder, error);
  ps_fail_at (error, source->name, lines.number);
  return NULL;
}
