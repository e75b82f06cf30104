#include "io/source.h"

#include <glib/gi18n-lib.h>

#define MOST_NOTES 12

PsLines
ps_lines_of (const PsSource *source)
{
  return (PsLines){ source->text, source->text + source->length, 0 };
}

PsSlice
ps_slice_trim (PsSlice slice)
{
  const char *start = slice.start;
  const char *end = start + slice.length;

  while (start < end
         && ((guchar) *start < 0x80 ? g_ascii_isspace (*start)
                                    : g_unichar_isspace (g_utf8_get_char (start))))
    start = g_utf8_next_char (start);
  while (start < end
         && ((guchar) end[-1] < 0x80
                 ? g_ascii_isspace (end[-1])
                 : g_unichar_isspace (g_utf8_get_char (g_utf8_prev_char (end)))))
    end = g_utf8_prev_char (end);
  return (PsSlice){ start, (gsize) (end - start) };
}

bool
ps_lines_next (PsLines *lines, PsSlice *line)
{
  while (lines->at < lines->end)
    {
      const char *start = lines->at;
      const char *comment = NULL;
      const char *end = start;

      for (; end < lines->end && *end != '\n' && *end != '\r'; end++)
        if (*end == '#' && comment == NULL && (end == start || g_ascii_isspace (end[-1])))
          comment = end;
      lines->at
          = end + (end < lines->end) + (end + 1 < lines->end && end[0] == '\r' && end[1] == '\n');
      lines->number++;

      *line
          = ps_slice_trim ((PsSlice){ start, (gsize) ((comment != NULL ? comment : end) - start) });
      if (line->length > 0)
        return true;
    }
  return false;
}

PsBuilder *
ps_source_builder (const PsSource *source)
{
  PsBuilder *builder = ps_builder_new ();

  ps_builder_set_source (builder, source->name);
  if (source->path != NULL)
    {
      g_autofree char *name = g_filename_display_basename (source->path);
      char *ending = strrchr (name, '.');

      if (ending != NULL && ending != name)
        *ending = '\0';
      ps_builder_set_name (builder, name);
    }
  return builder;
}

PsDocument *
ps_source_finish (const PsSource *source, PsBuilder *builder, GError **error)
{
  g_autoptr (PsInstanceRef) instance = ps_builder_finish (builder, error);

  if (instance != NULL)
    return ps_document_new (instance, NULL);
  ps_fail_at (error, source->name, 0);
  return NULL;
}

bool
ps_source_doubt (const PsSource *source, PsDoubt doubt, GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (PS_ERROR, PS_ERROR_AMBIGUOUS, format, arguments));
  va_end (arguments);
  source->reading->doubt = doubt;
  return false;
}

char *
ps_source_companion (const PsSource *source, const char *own_ending, const char *ending)
{
  if (source->path == NULL || !g_str_has_suffix (source->path, own_ending))
    return NULL;
  if (source->options->companion != NULL)
    return g_strdup (source->options->companion);

  g_autofree char *path = g_strdup_printf (
      "%.*s%s", (int) (strlen (source->path) - strlen (own_ending)), source->path, ending);
  if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return g_steal_pointer (&path);
  g_free (source->reading->companion);
  source->reading->companion = g_filename_display_basename (path);
  return NULL;
}

void
ps_source_note (const PsSource *source, const char *format, ...)
{
  GPtrArray *notes = source->reading->notes;
  va_list arguments;

  if (notes->len == MOST_NOTES)
    g_ptr_array_add (notes,
                     g_strdup_printf (_ ("%s: there are more notes like these"), source->name));
  if (notes->len > MOST_NOTES)
    return;

  va_start (arguments, format);
  g_autofree char *note = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_ptr_array_add (notes, g_strdup_printf ("%s: %s", source->name, note));
}
