/* An instance as the searches see it: equal items merged into shapes, largest first, and each axis
 * divided by its pitch. */
#pragma once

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

/* The sets of poses that are at most so long, along one axis. */
typedef struct
{
  int *lengths; /* those that occur, rising */
  int n_lengths;
  int *ranks; /* for each short length, how many of those are at most it */
  int n_ranks;
  uint64_t *sets; /* by rank */
} Sieve;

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
  int words; /* in a set of poses */
  Sieve sieve[2];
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

int ps_sieve_rank (const Sieve *sieve, int length);

/* The set of poses that are at most @length long. */
static inline const uint64_t *
poses_within (const Shapes *shapes, PsAxis axis, int length)
{
  const Sieve *sieve = &shapes->sieve[axis];
  int rank = length < sieve->n_ranks ? sieve->ranks[length] : ps_sieve_rank (sieve, length);

  return sieve->sets + rank * shapes->words;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Shapes, ps_shapes_free)
