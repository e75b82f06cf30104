#include "model/sheet.h"

#include <math.h>

PsSheet *
ps_sheet_new (const PsSheetColumn *columns)
{
  PsSheet *sheet = g_new (PsSheet, 1);

  *sheet = (PsSheet){ columns, 0, g_ptr_array_new_with_free_func (g_free) };
  while (columns[sheet->n_columns].key != NULL)
    sheet->n_columns++;
  return sheet;
}

void
ps_sheet_free (PsSheet *sheet)
{
  g_ptr_array_unref (sheet->cells);
  g_free (sheet);
}

void
ps_sheet_add (PsSheet *sheet, const char *text)
{
  g_ptr_array_add (sheet->cells, g_strdup (text));
}

void
ps_sheet_add_real (PsSheet *sheet, double value, int digits)
{
  g_autofree char *format = g_strdup_printf ("%%.%dg", digits);
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  ps_sheet_add (sheet,
                isfinite (value) ? g_ascii_formatd (text, sizeof text, format, value) : NULL);
}
