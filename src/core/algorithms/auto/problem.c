#include "algorithms/auto/problem.h"

#include "model/builder.h"

#include <stdlib.h>

typedef struct
{
  Kind kind;
  Lot lot;
} Listed;

static bool
first_pose_is_turned (const PsInstance *instance, guint index)
{
  const PsItem *item = &instance->items[index];

  return ps_item_may_choose (instance, item) ? item->height > item->width
                                             : ps_item_must_turn (instance, item);
}

static Kind
kind_of (const Problem *problem, Lot lot)
{
  const PsInstance *instance = problem->instance;
  PsBlock flat
      = ps_block_of (instance, 1, lot.item, first_pose_is_turned (instance, lot.item), 0, 0);
  Kind kind = { { { flat.width / problem->pitch[0], flat.height / problem->pitch[1] } },
                1 + ps_item_may_choose (instance, &instance->items[lot.item]),
                .count = lot.count };

  kind.side[1][0] = kind.n_poses == 2 ? flat.height / problem->pitch[0] : kind.side[0][0];
  kind.side[1][1] = kind.n_poses == 2 ? flat.width / problem->pitch[1] : kind.side[0][1];
  return kind;
}

static int
compare_kinds (const Kind *a, const Kind *b)
{
  if (kind_area (a) != kind_area (b))
    return kind_area (a) > kind_area (b) ? -1 : 1;
  if (a->side[0][0] != b->side[0][0])
    return a->side[0][0] > b->side[0][0] ? -1 : 1;
  return (int) a->n_poses - (int) b->n_poses;
}

static int
compare_listed (const void *first, const void *second)
{
  const Listed *a = first, *b = second;
  int order = compare_kinds (&a->kind, &b->kind);

  return order != 0 ? order : (a->lot.item > b->lot.item) - (a->lot.item < b->lot.item);
}

static void
stack (Problem *problem, const Listed *listed)
{
  guint item = listed->lot.item;
  PsBlock block
      = ps_block_of (problem->instance, 1, item, first_pose_is_turned (problem->instance, item), 0,
                     problem_height (problem, 0));

  block.rows = listed->lot.count;
  g_array_append_val (problem->stacked, block);
  problem->base += listed->kind.side[0][PS_AXIS_Y] * listed->lot.count;
}

static Problem *
gather (const PsInstance *instance, const PsLength pitch[2], const Lot *lots, guint n,
        bool stacking)
{
  Problem *problem = g_new (Problem, 1);
  g_autofree Listed *listed = g_new (Listed, n);
  PsLength narrowest = PS_LENGTH_MAX;

  *problem = (Problem){
    instance,        { pitch[0], pitch[1] }, instance->width / pitch[0],
    g_new (Kind, n), .lots = g_new (Lot, n), .stacked = g_array_new (FALSE, FALSE, sizeof (PsBlock))
  };
  for (guint i = 0; i < n; i++)
    {
      listed[i] = (Listed){ kind_of (problem, lots[i]), lots[i] };
      narrowest = MIN (narrowest, listed[i].kind.side[1][PS_AXIS_X]);
    }
  qsort (listed, n, sizeof *listed, compare_listed);

  for (guint i = 0; i < n; i++)
    {
      Kind *kind = &listed[i].kind;

      problem->lots[i] = listed[i].lot;
      if (stacking && kind->side[1][PS_AXIS_X] + narrowest > problem->width)
        {
          stack (problem, &listed[i]);
          continue;
        }
      kind->first_lot = i;
      if (problem->n_kinds > 0 && compare_kinds (&problem->kinds[problem->n_kinds - 1], kind) == 0)
        problem->kinds[problem->n_kinds - 1].count += kind->count;
      else
        problem->kinds[problem->n_kinds++] = *kind;
      problem->copies += kind->count;
      problem->area += kind_area (kind) * kind->count;
    }
  return problem;
}

Problem *
ps_problem_new (const PsInstance *instance, const PsLength pitch[2])
{
  g_autofree Lot *lots = g_new (Lot, instance->n_items);

  for (guint i = 0; i < instance->n_items; i++)
    lots[i] = (Lot){ i, instance->items[i].count };
  return gather (instance, pitch, lots, instance->n_items, true);
}

Problem *
ps_problem_of_lots (const PsInstance *instance, const PsLength pitch[2], const Lot *lots, guint n)
{
  return gather (instance, pitch, lots, n, false);
}

Problem
ps_problem_part (const Problem *whole, guint first, guint n)
{
  Problem part = { .width = whole->width, .kinds = whole->kinds + first, .n_kinds = n };

  for (guint i = 0; i < n; i++)
    {
      part.copies += part.kinds[i].count;
      part.area += kind_area (&part.kinds[i]) * part.kinds[i].count;
    }
  return part;
}

void
ps_problem_free (Problem *problem)
{
  g_free (problem->kinds);
  g_free (problem->lots);
  g_array_unref (problem->stacked);
  g_free (problem);
}

void
ps_problem_place (const Problem *problem, const Spot *spots, PsLayout *layout)
{
  g_autofree guint *lots_done = g_new0 (guint, problem->n_kinds);
  g_autofree int64_t *used = g_new0 (int64_t, problem->n_kinds);

  g_array_append_vals (layout->blocks, problem->stacked->data, problem->stacked->len);
  for (int64_t i = 0; i < problem->copies; i++)
    {
      const Spot *spot = &spots[i];
      Lot lot = problem->lots[problem->kinds[spot->kind].first_lot + lots_done[spot->kind]];

      ps_layout_place (layout, lot.item,
                       first_pose_is_turned (problem->instance, lot.item) != (spot->pose == 1),
                       spot->at[0] * problem->pitch[0], problem_height (problem, spot->at[1]));
      if (++used[spot->kind] == lot.count)
        {
          used[spot->kind] = 0;
          lots_done[spot->kind]++;
        }
    }
}

PsLength
ps_problem_top (const Problem *problem, const Spot *spots)
{
  PsLength top = 0;

  for (int64_t i = 0; i < problem->copies; i++)
    top = MAX (top, spots[i].at[PS_AXIS_Y] + spot_side (problem, &spots[i], PS_AXIS_Y));
  return top;
}

const PsInstance *
ps_problem_instance (const Problem *problem)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();

  ps_builder_set_strip (builder, PS_AXIS_X,
                        (PsRatio){ problem->width * problem->pitch[PS_AXIS_X], 1 }, NULL);
  for (guint i = 0; i < problem->n_kinds; i++)
    {
      const Kind *kind = &problem->kinds[i];
      PsItemSpec spec = { .count = kind->count, .rotate = kind->n_poses == 2 };

      for (int axis = 0; axis < 2; axis++)
        spec.sides[axis] = (PsRatio){ kind->side[0][axis] * problem->pitch[axis], 1 };
      if (!ps_builder_add (builder, &spec, NULL))
        return NULL;
    }
  return ps_builder_finish (builder, NULL);
}
