/* Rounding up makes more copies than are wanted. The thesis leaves them in; here they go. */
#pragma once

#include "algorithms/multiplicity/plan.h"

/* How many more copies of each type the plan has than are wanted, with any slices rounded down.
 * Free with g_free(). */
int64_t *ps_count_spare (const PsPlan *plan);

/* Takes them from the rows that were rounded up, first where that lowers a band. The plan is whole,
 * and settled on the instance's grid. */
void ps_remove_spare (PsPlan *plan);
