/* One item of the instance table. */
#pragma once

#include "model/instance.h"
#include "ps-widgets.h"

typedef enum
{
  PS_COLUMN_NAME,
  PS_COLUMN_WIDTH,
  PS_COLUMN_HEIGHT,
  PS_COLUMN_DEPTH,
  PS_COLUMN_COUNT,
  PS_N_COLUMNS,
} PsColumn;

#define PS_TYPE_ITEM_ROW (ps_item_row_get_type ())
G_DECLARE_FINAL_TYPE (PsItemRow, ps_item_row, PS, ITEM_ROW, GtkBox)

void ps_item_row_show (PsItemRow *self, const PsInstance *instance, guint item);
