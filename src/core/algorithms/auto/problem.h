/* Items as the searches see them: equal ones merged into kinds, largest first, and each axis
 * divided by its pitch. */
#pragma once

#include "model/layout.h"

/* Some copies of one item. */
typedef struct
{
  guint item;
  int64_t count;
} Lot;

typedef struct
{
  PsLength side[2][2]; /* by pose, then axis. The flatter pose is the first. */
  guint n_poses;
  guint first_lot;
  int64_t count;
} Kind;

/* Where one copy went, in pitches. */
typedef struct
{
  PsLength at[2];
  guint kind;
  guint pose;
} Spot;

typedef struct
{
  const PsInstance *instance;
  PsLength pitch[2];
  PsLength width;

  Kind *kinds;
  guint n_kinds;
  int64_t copies;
  PsArea area;
  Lot *lots; /* kind by kind */

  /* Items that share a row with nothing are no kind: they are stacked, @base high, under the rest.
   */
  GArray *stacked; /* of PsBlock */
  PsLength base;
} Problem;

/* The whole instance, with its stack set aside. */
Problem *ps_problem_new (const PsInstance *instance, const PsLength pitch[2]);

/* Only these @n lots of it, with no stack. */
Problem *ps_problem_of_lots (const PsInstance *instance, const PsLength pitch[2], const Lot *lots,
                             guint n);
void ps_problem_free (Problem *problem);

/* A view of @n kinds from @first on, to search on. It owns nothing, and cannot be placed. */
Problem ps_problem_part (const Problem *whole, guint first, guint n);

/* Appends the stack, and a block for each of the problem->copies @spots. */
void ps_problem_place (const Problem *problem, const Spot *spots, PsLayout *layout);

/* The top of the highest of them, in pitches. */
PsLength ps_problem_top (const Problem *problem, const Spot *spots);

/* The kinds as an instance, in whole grid units. NULL past the limits of one. */
const PsInstance *ps_problem_instance (const Problem *problem);

/* From a height of the strip in grid units to one above the stack in pitches, and back. */
static inline PsLength
problem_room (const Problem *problem, PsLength height)
{
  return height / problem->pitch[PS_AXIS_Y] - problem->base;
}

static inline PsLength
problem_height (const Problem *problem, PsLength room)
{
  return (room + problem->base) * problem->pitch[PS_AXIS_Y];
}

static inline PsArea
kind_area (const Kind *kind)
{
  return (PsArea) kind->side[0][0] * kind->side[0][1];
}

static inline PsLength
spot_side (const Problem *problem, const Spot *spot, PsAxis axis)
{
  return problem->kinds[spot->kind].side[spot->pose][axis];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Problem, ps_problem_free)
