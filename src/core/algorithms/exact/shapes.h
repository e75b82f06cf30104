/* An instance as the searches see it: equal items merged into shapes, largest first, and each axis
 * divided by its pitch. */
#pragma once

#include "algorithms/sieve.h"
#include "model/layout.h"

/* In pitches. Two sides add up within an int, and multiply within 64 bits. */
#define LONGEST_SIDE ((1 << 30) - 1)

/* One way in which a shape can lie. */
typedef struct
{
  int side[2];
  int other_side[2]; /* of the shape's other pose, or the same again */
  int shape;
} Pose;

typedef struct
{
  int64_t area;
  int count;
  int pose[2];    /* the same twice, if it cannot turn */
  int first_copy; /* in Shapes.items */
} Shape;

typedef struct
{
  const PsInstance *instance;
  PsLength pitch[2];
  int width;
  bool too_wide; /* an item fits the width in no way, and nothing below is set */

  /* After the last shape and the last pose comes the unit filler. */
  Shape *shape;
  int n_shapes;
  Pose *pose;
  int n_poses;
  int words;        /* in a set of poses */
  PsSieve sieve[2]; /* of the poses, by axis */
  uint64_t *firsts; /* the set with the first pose of each shape */

  guint *items; /* the item of each copy, shape by shape */
  int copies;
  int64_t area;
} Shapes;

/* For a container @width grid units wide. NULL past PS_FIT_MAX_COPIES or LONGEST_SIDE, or where
 * the area passes that of the largest container. */
Shapes *ps_shapes_new (const PsInstance *instance, PsLength width);
void ps_shapes_free (Shapes *shapes);

/* The `accepts` of the searches. */
bool ps_accepts_shapes (const PsInstance *instance, GError **error);

/* The block, on the instance's grid, of copy number @copy of a pose's shape. */
PsBlock ps_shapes_block (const Shapes *shapes, int pose, int copy, int64_t x, int64_t y);

/* The set of poses that are at most @length long. */
static inline const uint64_t *
poses_within (const Shapes *shapes, PsAxis axis, int length)
{
  const PsSieve *sieve = &shapes->sieve[axis];
  return sieve->sets + (gsize) ps_sieve_rank (sieve, length) * shapes->words;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Shapes, ps_shapes_free)
