#include "io/formats.h"

#include "io/json-read.h"

#include <glib/gi18n-lib.h>

static const struct
{
  PsFormat format;
  PsDocument *(*read) (const PsSource *source, GError **error);
} readers[] = {
  { { "json", N_ ("Packscope document") }, ps_read_json },
  { { "csv", N_ ("Table, with a row for each item") }, ps_read_table },
  { { "list", N_ ("Typed sizes, such as 30 x 72") }, ps_read_table },
  { { "plain", N_ ("Width, count, then “w h”") }, ps_read_numeric },
  { { "indexed", N_ ("Count, width, then “id w h”") }, ps_read_numeric },
  { { "hopper", N_ ("Count, “W H”, then “w h”") }, ps_read_numeric },
  { { "burke", N_ ("Count, “W H”, then “id w h”") }, ps_read_numeric },
  { { "gcut", N_ ("Count, “W H”, then “w h value”") }, ps_read_numeric },
  { { "ngcut", N_ ("Count, “W H”, then “w h count value”") }, ps_read_numeric },
  { { "ins2d", N_ ("2DPackLib") }, ps_read_numeric },
  { { "vlsi", N_ ("A layout: “W H”, count, then “w h x y”") }, ps_read_numeric },
  { { "or-datasets", N_ ("OR-Datasets") }, ps_read_or_datasets },
  { { "packingsolver", N_ ("PackingSolver items or solution") }, ps_read_table },
};

PsFormat
ps_format_get (guint index)
{
  return index < G_N_ELEMENTS (readers) ? readers[index].format : (PsFormat){ 0 };
}

static bool
detect (const PsSource *source, const char **format, GError **error)
{
  PsLines lines = ps_lines_of (source);
  PsSlice first;

  if (!ps_lines_next (&lines, &first))
    return ps_fail (error, PS_ERROR_INPUT, _ ("%s: the file is empty"), source->name);
  if (first.start[0] == '{')
    *format = ps_is_or_datasets (source) ? "or-datasets" : "json";
  else if (source->options->columns != NULL)
    *format = "csv";
  else if (ps_is_typed_list (source))
    *format = "list";
  else if (!ps_detect_numeric (source, format, error))
    return false;

  if (*format == NULL)
    *format = "csv";
  return true;
}

PsDocument *
ps_read_source (const PsSource *source, GError **error)
{
  const char *format = source->options->format;
  g_autoptr (GString) known = g_string_new (NULL);

  if (format == NULL && !detect (source, &format, error))
    return NULL;
  for (guint i = 0; i < G_N_ELEMENTS (readers); i++)
    {
      if (g_str_equal (format, readers[i].format.id))
        {
          source->reading->format = readers[i].format.id;
          return readers[i].read (source, error);
        }
      g_string_append_printf (known, "%s%s", i > 0 ? ", " : "", readers[i].format.id);
    }

  g_autofree char *shown = ps_excerpt (format, -1);
  ps_fail (error, PS_ERROR_USAGE, _ ("there is no format “%s”: the formats are %s"), shown,
           known->str);
  return NULL;
}
