/* The table as a heat map, in panel 0. Past two dimensions, each number of layers is a sheet. */
#pragma once

#include "algorithms/independent/table.h"

/* Sets up table->heat, and shows every entry that is kept. */
void ps_table_heat_tell_all (PsTeller *teller, PsTable *table);

void ps_table_heat_tell_entry (PsTeller *teller, PsTable *table, const PsTableEntry *entry);

/* The cell that stands for these slabs: their own, or in a large table the nearest before them. */
guint ps_table_heat_cell (const PsTable *table, const guint *slabs);

/* Shows the sheet of @slabs with their cell as the current one. */
void ps_table_heat_tell_focus (PsTeller *teller, PsTable *table, const guint *slabs);

/* The axes of k, and of the table's values. */
static inline PsAxis
ps_limit_axis (const PsTable *table)
{
  return table->by_height ? PS_AXIS_Y : PS_AXIS_X;
}

static inline PsAxis
ps_value_axis (const PsTable *table)
{
  return table->by_height ? PS_AXIS_X : PS_AXIS_Y;
}
