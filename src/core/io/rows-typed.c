/* Rows from sizes as people type them: "Side 30 x 72 (2)". */
#include "io/formats.h"
#include "io/quantity.h"
#include "io/rows.h"

#include <glib/gi18n-lib.h>

#define LONGEST_TYPED 400
#define SAMPLED_LINES 10

static void
add_cell (PsRows *rows, const char *start, const char *end)
{
  rows->starts[rows->length++] = rows->text->len;
  ps_rows_append (rows, start, end);
  g_string_append_c (rows->text, '\0');
}

static bool
is_quantity (const char *start, const char *end)
{
  PsSlice text = ps_slice_trim ((PsSlice){ start, (gsize) (end - start) });
  char terminated[LONGEST_TYPED + 1];

  memcpy (terminated, text.start, text.length);
  terminated[text.length] = '\0';
  return ps_is_quantity (terminated);
}

/* "[name] width x height [(count)]". The width starts at the first word that begins a length. */
static bool
split_sizes (PsRows *rows, PsSlice line)
{
  const char *end = line.start + line.length;
  const char *bracket = line.length > 0 && end[-1] == ')'
                            ? g_utf8_strrchr (line.start, (gssize) line.length, '(')
                            : NULL;
  const char *sizes_end = bracket != NULL ? bracket : end;

  for (const char *cross = line.start; line.length <= LONGEST_TYPED && cross < sizes_end;
       cross = g_utf8_next_char (cross))
    {
      gunichar sign = g_utf8_get_char (cross);

      if ((sign != 'x' && sign != 'X' && sign != '*' && sign != 0xD7 && sign != 0x445)
          || !is_quantity (g_utf8_next_char (cross), sizes_end))
        continue;
      for (const char *width = line.start; width < cross; width++)
        {
          if ((width > line.start && width[-1] != ' ' && width[-1] != '\t')
              || !is_quantity (width, cross))
            continue;

          PsSlice name = ps_slice_trim ((PsSlice){ line.start, (gsize) (width - line.start) });
          const char *name_end
              = name.start + name.length
                - (name.length > 0 && strchr (":,", name.start[name.length - 1]) != NULL);

          /* In "2 x 30 x 72" the first number may be a count or a side. */
          if (name.length > 0 && g_ascii_isdigit (name.start[0])
              && (strchr ("xX*\x97", name_end[-1]) != NULL || is_quantity (name.start, name_end)))
            return false;
          add_cell (rows, name.start, name_end);
          add_cell (rows, width, cross);
          add_cell (rows, g_utf8_next_char (cross), sizes_end);
          if (bracket != NULL)
            add_cell (rows, bracket + 1, end - 1);
          return true;
        }
    }
  return false;
}

bool
ps_rows_next_typed (PsRows *rows, GError **error)
{
  PsLines lines = { rows->at, rows->end, rows->next_line - 1 };
  PsSlice line;

  if (!ps_lines_next (&lines, &line))
    return false;
  rows->at = lines.at;
  rows->line = lines.number;
  rows->next_line = lines.number + 1;
  if (split_sizes (rows, line))
    return true;

  /* A line with no digit is a title; the table's reader notes that it skips it. */
  bool digits = false;
  for (gsize i = 0; i < line.length; i++)
    digits |= g_ascii_isdigit (line.start[i]);
  add_cell (rows, line.start, line.start + line.length);

  g_autofree char *shown = digits ? ps_excerpt (line.start, (gssize) line.length) : NULL;
  return !digits
         || ps_fail (error, PS_ERROR_INPUT,
                     _ ("“%s” is not a size such as “30 x 72” or “Side 30 x 72 (2)”"), shown);
}

bool
ps_is_typed_list (const PsSource *source)
{
  g_auto (PsRows) rows;
  guint sizes = 0, others = 0;

  ps_rows_init (&rows, source, PS_BY_SIZES);
  for (guint i = 0; i < SAMPLED_LINES && rows.at < rows.end; i++)
    {
      g_autoptr (GError) error = NULL;

      if (ps_rows_next (&rows, &error))
        sizes += rows.length > 1 && strpbrk (ps_rows_cell (&rows, 0), ";\t") == NULL;
      else if (error == NULL)
        break;
      others += error != NULL;
    }
  return sizes > 0 && sizes >= others;
}
