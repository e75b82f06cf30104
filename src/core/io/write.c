#include "io/write.h"

#include <glib/gi18n-lib.h>

const PsWriter ps_writers[] = {
  { ".json", N_ ("Packscope document"), ps_write_json },
  { ".csv", N_ ("Spreadsheet (CSV)"), ps_write_csv },
  { ".txt", N_ ("Plain text"), ps_write_plain },
  { 0 },
};

bool
ps_has_ending (const char *path, const char *ending)
{
  return strlen (path) >= strlen (ending)
         && g_ascii_strcasecmp (path + strlen (path) - strlen (ending), ending) == 0;
}

const PsWriter *
ps_writer_for (const char *path)
{
  for (const PsWriter *writer = ps_writers; writer->ending != NULL; writer++)
    if (ps_has_ending (path, writer->ending))
      return writer;
  return NULL;
}

bool
ps_check_fits_rows (const PsDocument *document, GError **error)
{
  PsArea rows = document->layout != NULL ? 0 : document->instance->copies;

  for (guint i = 0; document->layout != NULL && i < document->layout->blocks->len; i++)
    rows += ps_block_copies (ps_layout_block (document->layout, i));
  if (document->instance->n_depths > 0)
    return ps_fail (error, PS_ERROR_USAGE, _ ("this format holds only rectangles: use .json"));
  if (rows > PS_MAX_ITEMS)
    return ps_fail (
        error, PS_ERROR_LIMIT,
        _ ("this format has a line for each copy, and there are more than %d: use .json"),
        PS_MAX_ITEMS);
  return true;
}

bool
ps_save_document (const char *path, const PsDocument *document, GError **error)
{
  const PsWriter *writer = ps_writer_for (path);
  g_autoptr (GString) text = NULL;

  if (writer == NULL)
    ps_fail (error, PS_ERROR_USAGE, _ ("the name must end in .json, .csv or .txt"));
  else
    text = writer->write (document, error);
  if (text != NULL)
    return ps_save_bytes (path, text->str, text->len, error);

  g_autofree char *name = g_filename_display_name (path);
  return ps_fail_at (error, name, 0);
}
