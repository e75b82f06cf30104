/* A list model that is only a length. Its rows are blank objects, made as they are asked for, so a
 * table of a million items costs no more than the rows in view. */
#pragma once

#include <gio/gio.h>

#define PS_TYPE_ROW_MODEL (ps_row_model_get_type ())
G_DECLARE_FINAL_TYPE (PsRowModel, ps_row_model, PS, ROW_MODEL, GObject)

void ps_row_model_set_length (PsRowModel *self, guint length);
