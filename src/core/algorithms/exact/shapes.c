#include "algorithms/exact/shapes.h"

#include "algorithms/exact/fit.h"

#include <glib/gi18n-lib.h>
#include <stdlib.h>

/* A container with shorter sides needs only the tables of the sieves. */
#define RANKS_TABLED 4096

/* An item as it lies flattest, in grid units. */
typedef struct
{
  PsLength side[2];
  bool turns;
  guint item;
} Entry;

static Entry
entry_of (const PsInstance *instance, guint index, PsLength width)
{
  const PsItem *item = &instance->items[index];
  PsLength longer = MAX (item->width, item->height), shorter = MIN (item->width, item->height);

  if (!item->rotate)
    return (Entry){ { item->width, item->height }, false, index };
  if (longer > width)
    return (Entry){ { shorter, longer }, false, index };
  return (Entry){ { longer, shorter }, longer != shorter, index };
}

/* Section 5.1, step 0: by falling area, then by falling width. Equal shapes compare as 0. */
static int
compare_shapes (const Entry *a, const Entry *b)
{
  PsArea difference = (PsArea) b->side[0] * b->side[1] - (PsArea) a->side[0] * a->side[1];

  if (difference == 0)
    difference = b->side[0] != a->side[0] ? b->side[0] - a->side[0] : a->turns - b->turns;
  return (difference > 0) - (difference < 0);
}

static int
compare_entries (const void *a, const void *b)
{
  int order = compare_shapes (a, b);
  return order != 0 ? order : (int) ((const Entry *) a)->item - (int) ((const Entry *) b)->item;
}

static void
build_sieve (Shapes *shapes, PsAxis axis)
{
  g_autofree PsLength *sides = g_new (PsLength, shapes->n_poses + 1);

  for (int i = 0; i < shapes->n_poses; i++)
    sides[i] = shapes->pose[i].side[axis];
  ps_sieve_init (&shapes->sieve[axis], sides, shapes->n_poses, shapes->words, RANKS_TABLED);
}

static int
add_pose (Shapes *shapes, PsLength width, PsLength height)
{
  shapes->pose[shapes->n_poses]
      = (Pose){ { (int) (width / shapes->pitch[0]), (int) (height / shapes->pitch[1]) },
                .shape = shapes->n_shapes };
  return shapes->n_poses++;
}

static void
merge_entries (Shapes *shapes, const Entry *entries, guint n)
{
  shapes->shape = g_new (Shape, n + 1);
  shapes->pose = g_new (Pose, 2 * n + 1);
  shapes->firsts = g_new0 (uint64_t, n / 32 + 1);
  shapes->items = g_new (guint, shapes->instance->copies);
  for (guint i = 0; i < n; i++)
    {
      const Entry *entry = &entries[i];

      if (i == 0 || compare_shapes (entry - 1, entry) != 0)
        {
          int flat = add_pose (shapes, entry->side[0], entry->side[1]);
          int upright = entry->turns ? add_pose (shapes, entry->side[1], entry->side[0]) : flat;
          const int *side = shapes->pose[flat].side;

          memcpy (shapes->pose[flat].other_side, shapes->pose[upright].side, sizeof (int[2]));
          memcpy (shapes->pose[upright].other_side, side, sizeof (int[2]));
          shapes->firsts[flat / 64] |= UINT64_C (1) << flat % 64;

          shapes->shape[shapes->n_shapes++]
              = (Shape){ (int64_t) side[0] * side[1], 0, { flat, upright }, shapes->copies };
        }
      for (int64_t copy = 0; copy < shapes->instance->items[entry->item].count; copy++)
        {
          shapes->items[shapes->copies++] = entry->item;
          shapes->shape[shapes->n_shapes - 1].count++;
          shapes->area += shapes->shape[shapes->n_shapes - 1].area;
        }
    }
  shapes->shape[shapes->n_shapes] = (Shape){ 1, 0, { shapes->n_poses, shapes->n_poses } };
  shapes->pose[shapes->n_poses] = (Pose){ { 1, 1 }, { 1, 1 }, shapes->n_shapes };
  shapes->words = MAX (1, (shapes->n_poses + 63) / 64);
}

Shapes *
ps_shapes_new (const PsInstance *instance, PsLength width)
{
  if (instance->copies > PS_FIT_MAX_COPIES)
    return NULL;

  g_autoptr (Shapes) shapes = g_new0 (Shapes, 1);
  g_autofree Entry *entries = g_new (Entry, instance->n_items + 1);
  PsLength *pitch = shapes->pitch, tallest = 0;

  shapes->instance = instance;
  for (guint i = 0; i < instance->n_items; i++)
    {
      Entry entry = entries[i] = entry_of (instance, i, width);

      shapes->too_wide |= entry.side[0] > width;
      tallest = MAX (tallest, entry.side[!entry.turns]);
      for (int axis = 0; axis < 2; axis++)
        pitch[axis]
            = ps_gcd (ps_gcd (pitch[axis], entry.side[axis]), entry.turns ? entry.side[!axis] : 0);
    }
  pitch[0] = MAX (pitch[0], 1);
  pitch[1] = MAX (pitch[1], 1);
  if (shapes->too_wide)
    return g_steal_pointer (&shapes);
  if (width / pitch[0] > LONGEST_SIDE || tallest / pitch[1] > LONGEST_SIDE
      || instance->area / pitch[0] / pitch[1] > (PsArea) LONGEST_SIDE * LONGEST_SIDE)
    return NULL;

  shapes->width = (int) (width / pitch[0]);
  qsort (entries, instance->n_items, sizeof *entries, compare_entries);
  merge_entries (shapes, entries, instance->n_items);
  build_sieve (shapes, PS_AXIS_X);
  build_sieve (shapes, PS_AXIS_Y);
  return g_steal_pointer (&shapes);
}

void
ps_shapes_free (Shapes *shapes)
{
  for (int axis = 0; axis < 2; axis++)
    ps_sieve_clear (&shapes->sieve[axis]);
  g_free (shapes->shape);
  g_free (shapes->pose);
  g_free (shapes->firsts);
  g_free (shapes->items);
  g_free (shapes);
}

bool
ps_accepts_shapes (const PsInstance *instance, GError **error)
{
  if (instance->copies > PS_FIT_MAX_COPIES)
    return ps_fail (
        error, PS_ERROR_REFUSED,
        _ ("an exact search takes up to %d items, but there are %s: try a greedy algorithm"),
        PS_FIT_MAX_COPIES, ps_ratio_text ((PsRatio){ instance->copies, 1 }).str);

  g_autoptr (Shapes) shapes = ps_shapes_new (instance, instance->width);
  PsArea stacked = 0;

  for (int i = 0; shapes != NULL && i < shapes->n_shapes; i++)
    stacked += (PsArea) shapes->shape[i].count * shapes->pose[shapes->shape[i].pose[1]].side[1];
  if (shapes == NULL || stacked > LONGEST_SIDE || stacked * shapes->pitch[1] > PS_LENGTH_MAX)
    return ps_fail (
        error, PS_ERROR_REFUSED,
        _ ("an exact search needs the strip's width, and the items when stacked, to stay "
           "within 9 digits on their grid: use smaller numbers or fewer decimals"));
  return true;
}

PsBlock
ps_shapes_block (const Shapes *shapes, int pose, int copy, int64_t x, int64_t y)
{
  const Pose *lying = &shapes->pose[pose];
  guint item = shapes->items[shapes->shape[lying->shape].first_copy + copy];
  bool rotated = lying->side[0] * shapes->pitch[0] != shapes->instance->items[item].width;

  return ps_block_of (shapes->instance, 1, item, rotated, x * shapes->pitch[0],
                      y * shapes->pitch[1]);
}
