/* The empty space of a strip, as the list of its maximal empty rectangles. */
#pragma once

#include "model/layout.h"

/* The top of the rectangles that are open upwards. */
#define PS_SKY (2 * PS_LENGTH_MAX)

typedef struct
{
  PsLength left;
  PsLength bottom;
  PsLength right;
  PsLength top;
} PsSpace;

typedef struct
{
  GArray *spaces; /* of PsSpace, in no order */
  GArray *pieces; /* scratch */
  GArray *touching;
} PsFreeSpace;

void ps_free_space_init (PsFreeSpace *space, PsLength width);
void ps_free_space_clear (PsFreeSpace *space);

/* The lowest, and then leftmost, space that holds a rectangle no wider than the strip. */
PsSpace ps_free_space_find (const PsFreeSpace *space, PsLength width, PsLength height);

void ps_free_space_occupy (PsFreeSpace *space, PsSpace taken);

/* Forgets the spaces that are narrower than @width or lower than @height. */
void ps_free_space_prune (PsFreeSpace *space, PsLength width, PsLength height);

static inline bool
ps_space_precedes (const PsSpace *a, const PsSpace *b)
{
  return a->bottom != b->bottom ? a->bottom < b->bottom : a->left < b->left;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsFreeSpace, ps_free_space_clear)
