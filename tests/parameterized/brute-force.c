#include "brute-force.h"

#include "model/builder.h"

#define MOST_COPIES 32

typedef struct
{
  const PsInstance *instance;
  const PsLength *size;
  guint axes;
  guint n;
  guint items[MOST_COPIES];
  PsLength low[MOST_COPIES][PS_MAX_AXES];
  PsLength high[MOST_COPIES][PS_MAX_AXES];
} Trial;

const PsInstance *
random_boxes (GRand *random, guint axes, int most_items, int longest, int most_count)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();

  for (int n = g_rand_int_range (random, 2, most_items + 1); n > 0; n--)
    {
      PsItemSpec spec
          = { .n_depths = axes - 2, .count = g_rand_int_range (random, 1, most_count + 1) };

      spec.rotate = g_rand_int_range (random, 0, 4) == 0;
      for (guint axis = 0; axis < axes; axis++)
        spec.sides[axis] = (PsRatio){ g_rand_int_range (random, 1, longest + 1), 1 };
      g_assert_true (ps_builder_add (builder, &spec, NULL));
    }
  for (PsAxis axis = 0; axis < axes; axis++)
    if (axis != PS_AXIS_Y)
      g_assert_true (ps_builder_set_strip (
          builder, axis, (PsRatio){ g_rand_int_range (random, longest, 2 * longest), 1 }, NULL));
  return ps_builder_finish (builder, NULL);
}

void
assert_faultless (const PsLayout *layout)
{
  g_autoptr (PsCheck) check = ps_check_layout (layout);

  g_assert_true (ps_layout_exists (layout));
  g_assert_cmpuint (check->faults->len, ==, 0);
}

static int64_t
item_volume (const PsInstance *instance, guint item)
{
  int64_t volume = 1;

  for (PsAxis axis = 0; axis < 2 + instance->n_depths; axis++)
    volume *= ps_item_side (instance, item, axis);
  return volume;
}

static int64_t
total_volume (const PsInstance *instance)
{
  int64_t volume = 0;

  for (guint i = 0; i < instance->n_items; i++)
    volume += item_volume (instance, i) * instance->items[i].count;
  return volume;
}

static bool
stands_free (Trial *t, guint copy, int64_t cell, bool turned)
{
  for (PsAxis axis = 0; axis < t->axes; cell /= t->size[axis++])
    {
      t->low[copy][axis] = cell % t->size[axis];
      t->high[copy][axis]
          = t->low[copy][axis]
            + ps_item_side (t->instance, t->items[copy], turned && axis < 2 ? 1 - axis : axis);
      if (t->high[copy][axis] > t->size[axis])
        return false;
    }
  for (guint other = 0; other < copy; other++)
    {
      bool apart = false;

      for (PsAxis axis = 0; axis < t->axes; axis++)
        apart |= t->low[copy][axis] >= t->high[other][axis]
                 || t->low[other][axis] >= t->high[copy][axis];
      if (!apart)
        return false;
    }
  return true;
}

static bool
place_from (Trial *t, guint copy, int64_t cells, int64_t last)
{
  if (copy == t->n)
    return true;
  for (int64_t cell = copy > 0 && t->items[copy] == t->items[copy - 1] ? last : 0; cell < cells;
       cell++)
    for (int turned = 0; turned <= t->instance->items[t->items[copy]].rotate; turned++)
      if (stands_free (t, copy, cell, turned) && place_from (t, copy + 1, cells, cell))
        return true;
  return false;
}

bool
brute_fits (const PsInstance *instance, const PsLength *size)
{
  Trial t = { instance, size, 2 + instance->n_depths };
  int64_t cells = 1;

  g_assert_cmpint (instance->copies, <=, MOST_COPIES);
  for (PsAxis axis = 0; axis < t.axes; axis++)
    cells *= size[axis];
  if (cells < total_volume (instance))
    return false;
  for (int64_t volume = cells; volume > 0; volume--)
    for (guint i = 0; i < instance->n_items; i++)
      for (int64_t k = 0; item_volume (instance, i) == volume && k < instance->items[i].count; k++)
        t.items[t.n++] = i;
  return place_from (&t, 0, cells, 0);
}

PsLength
brute_height (const PsInstance *instance)
{
  PsLength size[PS_MAX_AXES];

  for (PsAxis axis = 0; axis < PS_MAX_AXES; axis++)
    size[axis] = axis < 2 + instance->n_depths ? ps_strip_side (instance, axis) : 0;
  do
    size[PS_AXIS_Y]++;
  while (!brute_fits (instance, size));
  return size[PS_AXIS_Y];
}

static bool
some_factors_fit (const PsInstance *instance, PsLength *size, PsAxis axis, int64_t rest)
{
  if (axis == 2 + instance->n_depths)
    return rest == 1 && brute_fits (instance, size);
  for (size[axis] = 1; size[axis] <= rest; size[axis]++)
    if (rest % size[axis] == 0 && some_factors_fit (instance, size, axis + 1, rest / size[axis]))
      return true;
  return false;
}

int64_t
brute_volume (const PsInstance *instance)
{
  PsLength size[PS_MAX_AXES] = { 0 };
  int64_t volume = total_volume (instance);

  while (!some_factors_fit (instance, size, 0, volume))
    volume++;
  return volume;
}
