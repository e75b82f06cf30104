/* The table as a heat map, in panel 0. Past two dimensions, each number of layers is a sheet. */
#pragma once

#include "algorithms/independent/program.h"

/* Sets up program->heat, and shows every entry that is kept. */
void ps_heat_tell_all (PsTeller *teller, PsProgram *program);

void ps_heat_tell_entry (PsTeller *teller, PsProgram *program, const PsEntry *entry);

/* The cell that stands for these slabs: their own, or in a large table the nearest before them. */
guint ps_heat_cell (const PsProgram *program, const guint *slabs);

/* Shows the sheet of @slabs with their cell as the current one. */
void ps_heat_tell_focus (PsTeller *teller, PsProgram *program, const guint *slabs);

/* The axes of k, and of the table's values. */
static inline PsAxis
ps_limit_axis (const PsProgram *program)
{
  return program->by_height ? PS_AXIS_Y : PS_AXIS_X;
}

static inline PsAxis
ps_value_axis (const PsProgram *program)
{
  return program->by_height ? PS_AXIS_X : PS_AXIS_Y;
}
