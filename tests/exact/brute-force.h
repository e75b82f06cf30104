/* An oracle that shares nothing with the searches: it fills a grid of cells, one at a time. */
#pragma once

#include "support.h"

/* Whether the items fit @width × @height, in grid units. Both are at most 64. */
bool brute_force_fits (const PsInstance *instance, int width, int height);

int brute_force_height (const PsInstance *instance);

/* A rectangle cut into up to @pieces items, some of which may turn; unless @intact, one of them is
 * then given another shape of the same area, so that a perfect packing may or may not exist. */
const PsInstance *cut_rectangle (GRand *random, int width, int height, int pieces, double rotating,
                                 bool intact);
