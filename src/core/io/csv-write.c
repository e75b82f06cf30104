#include "io/headings.h"
#include "io/write.h"

void
ps_append_csv_text (GString *out, const char *name)
{
  if (name == NULL)
    return;

  bool quoted = strpbrk (name, ",;\t\"\r\n") != NULL
                || ps_slice_trim ((PsSlice){ name, strlen (name) }).length != strlen (name);
  g_string_append (out, quoted ? "\"" : "");
  g_string_append (out, ps_name_needs_guard (name) ? "'" : "");
  for (; *name != '\0'; name++)
    g_string_append_len (out, *name == '"' ? "\"\"" : name, *name == '"' ? 2 : 1);
  g_string_append (out, quoted ? "\"" : "");
}

/* A spreadsheet takes "1/3" for a date, but "0 1/3" for the number. */
static void
put_cell (GString *out, char separator, PsRatio value)
{
  PsNumberText text = ps_ratio_text (value);

  g_string_append_c (out, separator);
  if (!text.is_fraction)
    g_string_append (out, text.str);
  else
    g_string_append_printf (out, "%s%" G_GINT64_FORMAT " %" G_GINT64_FORMAT "/%" G_GINT64_FORMAT,
                            value.num < 0 ? "-" : "", ABS (value.num) / value.den,
                            ABS (value.num) % value.den, value.den);
}

static void
put_number (GString *out, PsRatio value)
{
  put_cell (out, ',', value);
}

static void
put_headings (GString *out, const PsInstance *instance, const char *const *lengths,
              const char *rest)
{
  const PsUnit *unit = instance->unit != NULL ? ps_unit_find (instance->unit, -1) : NULL;

  g_string_append (out, "name");
  for (; *lengths != NULL; lengths++)
    {
      g_string_append_printf (out, ",%s", *lengths);
      if (unit != NULL)
        g_string_append_printf (out, " (%s)", unit->id);
    }
  g_string_append_printf (out, "%s%s\n", rest, instance->width > 0 ? ",strip_width" : "");
}

/* The strip's width has a column of its own, filled in the first row. */
static void
end_row (GString *out, PsRatio strip_width, guint row, bool flag)
{
  g_string_append (out, flag ? ",yes" : ",no");
  if (strip_width.num > 0 && row == 0)
    put_number (out, strip_width);
  g_string_append (out, strip_width.num > 0 && row > 0 ? ",\n" : "\n");
}

static void
write_instance (GString *out, const PsInstance *instance)
{
  put_headings (out, instance, (const char *const[]){ "width", "height", NULL }, ",count,rotate");
  for (guint i = 0; i < instance->n_items; i++)
    {
      PsItemSpec spec = ps_item_spec (instance, i);

      ps_append_csv_text (out, spec.name);
      put_number (out, spec.sides[0]);
      put_number (out, spec.sides[1]);
      put_number (out, (PsRatio){ spec.count, 1 });
      end_row (out, ps_instance_ratio (instance, instance->width), i, spec.rotate);
    }
}

static void
write_layout (GString *out, const PsLayout *layout)
{
  g_autoptr (PsLayout) copies = ps_layout_unblock (layout);
  /* A container that the layout chose takes the strip's place. */
  PsLength wall = layout->instance->width > 0 ? ps_layout_wall (layout, PS_AXIS_X) : 0;

  put_headings (out, layout->instance, (const char *const[]){ "x", "y", "width", "height", NULL },
                ",rotated");
  for (guint i = 0; i < copies->blocks->len; i++)
    {
      const PsBlock *block = ps_layout_block (copies, i);

      ps_append_csv_text (out, block->item != PS_NONE ? layout->instance->items[block->item].name
                                                      : NULL);
      put_number (out, ps_layout_ratio (layout, block->x));
      put_number (out, ps_layout_ratio (layout, block->y));
      put_number (out, ps_layout_ratio (layout, block->width));
      put_number (out, ps_layout_ratio (layout, block->height));
      end_row (out, ps_layout_ratio (layout, wall), i, block->rotated);
    }
}

GString *
ps_write_csv (const PsDocument *document, GError **error)
{
  if ((document->layout != NULL || document->instance->n_depths > 0)
      && !ps_check_fits_rows (document, error))
    return NULL;

  GString *out = g_string_new (NULL);
  if (document->layout != NULL)
    write_layout (out, document->layout);
  else
    write_instance (out, document->instance);

  /* Without the mark, Excel reads UTF-8 as a code page. */
  return g_str_is_ascii (out->str) ? out : g_string_prepend (out, "\xEF\xBB\xBF");
}

GString *
ps_write_cells (const PsInstance *instance, const guint *items, guint n)
{
  GString *out = g_string_new ("name\twidth\theight\tcount\trotate\n");

  for (guint i = 0; i < n; i++)
    {
      PsItemSpec spec = ps_item_spec (instance, items[i]);

      ps_append_csv_text (out, spec.name);
      put_cell (out, '\t', spec.sides[0]);
      put_cell (out, '\t', spec.sides[1]);
      put_cell (out, '\t', (PsRatio){ spec.count, 1 });
      g_string_append (out, spec.rotate ? "\tyes\n" : "\tno\n");
    }
  return out;
}
