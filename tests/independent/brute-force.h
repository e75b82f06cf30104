/* Answers that owe nothing to the algorithms: no order, no sequences and no pruning but by size. */
#pragma once

#include "support.h"

#define EXAMPLE_SQUARES "20x20 15x15 13x13 13x13 11x11 8x8 5x5 3x3"

/* @n boxes of one copy each, ordered alike along every axis but listed in any order. */
const PsInstance *random_ordered (GRand *random, guint n, guint n_axes, int64_t longest,
                                  bool cubes);

const PsInstance *generated (const char *generator, const char *pairs, guint32 seed,
                             GError **error);

/* The least height over every way to give each copy a cell of its own. @thickness is by axis, on
 * the instance's grid. */
PsLength lowest_in_cells (const PsInstance *instance, const PsLength *thickness);

/* The same over every way to group the copies into rows, or for PS_AXIS_X into columns. */
PsLength lowest_in_shelves (const PsInstance *instance, PsAxis partitioned, PsLength thickness);

/* Asserts that an algorithm proves this height optimal. */
void assert_optimum (const char *id, const char *pairs, const PsInstance *instance,
                     PsLength height);
