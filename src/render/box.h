#pragma once

#include <stdbool.h>

/* A rectangle in the picture, from its top left corner. */
typedef struct
{
  double x;
  double y;
  double width;
  double height;
} PsBox;

static inline bool
ps_box_contains (PsBox box, double x, double y)
{
  return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}

static inline PsBox
ps_box_grow (PsBox box, double by)
{
  return (PsBox){ box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by };
}

/* What two boxes share; its width or height is negative if they are apart. */
PsBox ps_box_intersect (PsBox a, PsBox b);
PsBox ps_box_union (PsBox a, PsBox b);

/* Whether they share more than an edge. */
bool ps_box_overlaps (PsBox a, PsBox b);
