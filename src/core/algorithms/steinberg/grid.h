/* Takes Steinberg's rational positions to a grid. Rounding down to a grid that the sides lie on
 * keeps a packing valid, and where the denominators allow, the grid holds every position exactly.
 */
#pragma once

#include "model/instance.h"

#include <gmp.h>

/* whole + num / den, exact unless its denominator was past the limit. */
typedef struct
{
  PsLength whole;
  guint32 num;
  guint32 den;
} PsCoordinate;

typedef struct
{
  int64_t limit;  /* the finest refinement allowed: a power of ten, up to a million */
  int64_t common; /* of all denominators so far, or 0 once that is past the limit */
} PsGrid;

/* @height bounds every coordinate. */
PsGrid ps_grid_for (const PsInstance *instance, PsLength height);

/* @value must not be negative. */
PsCoordinate ps_grid_admit (PsGrid *grid, const mpq_t value);

/* The refinement that holds all that was admitted. */
int64_t ps_grid_fine (const PsGrid *grid);

/* A coordinate rounded down, on the grid that is @fine times finer than the instance's. */
static inline PsLength
ps_coordinate_on (PsCoordinate c, int64_t fine)
{
  return c.whole * fine + (c.num == 0 ? 0 : c.num * fine / c.den);
}
