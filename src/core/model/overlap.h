/* Finds the blocks of a layout that overlap. */
#pragma once

#include "model/layout.h"

typedef struct
{
  guint first;
  guint second;
} PsBlockPair;

/* Returns every pair of blocks whose interiors meet, as PsBlockPair with first < second, but no
 * more than @limit pairs. In two dimensions this takes O(n log n + n · pairs) time; in more, each
 * block is compared with those at its height. */
GArray *ps_find_overlaps (const PsLayout *layout, guint limit);
