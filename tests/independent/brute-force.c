#include "brute-force.h"

#include "model/sort.h"

#define MOST 12

const PsInstance *
random_ordered (GRand *random, guint n, guint n_axes, int64_t longest, bool cubes)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();
  g_autofree PsKeyed *sides = g_new (PsKeyed, n * n_axes);
  guint start = g_rand_int_range (random, 0, (int) n);

  for (PsAxis axis = 0; axis < n_axes; axis++)
    {
      PsKeyed *along = sides + axis * n;

      for (guint i = 0; i < n; i++)
        along[i].key = cubes && axis > 0 ? sides[i].key : ps_random_between (random, 1, longest);
      ps_sort_keyed (along, n);
      if (axis != PS_AXIS_Y)
        ps_builder_set_strip (
            builder, axis,
            (PsRatio){ ps_random_between (random, along[n - 1].key,
                                          along[n - 1].key * (n_axes > 2 ? 3 : 5)),
                       1 },
            NULL);
    }
  for (guint i = 0; i < n; i++)
    {
      PsItemSpec spec = { .n_depths = n_axes - 2, .count = 1 };

      for (PsAxis axis = 0; axis < n_axes; axis++)
        spec.sides[axis] = (PsRatio){ sides[axis * n + (start + i) % n].key, 1 };
      g_assert_true (ps_builder_add (builder, &spec, NULL));
    }
  return ps_builder_finish (builder, NULL);
}

const PsInstance *
generated (const char *generator, const char *pairs, guint32 seed, GError **error)
{
  const PsGenerator *found = ps_generators_find (generator, NULL);
  g_autoptr (PsOptions) options = ps_options_new (found->options);

  g_assert_true (ps_example_options (&(PsExample){ .options = pairs }, options, NULL));
  return ps_generate (found, options, seed, error);
}

typedef struct
{
  const PsInstance *instance;
  const PsLength *thickness;
  guint n;
  guint n_axes;
  guint items[MOST];
  guint slab[MOST][PS_MAX_AXES];
  PsLength best;
} Trial;

static Trial
start_trial (const PsInstance *instance, const PsLength *thickness)
{
  Trial t = { instance, thickness, 0, 2 + instance->n_depths, .best = PS_LENGTH_MAX };

  g_assert_cmpint (instance->copies, <=, MOST);
  for (guint item = 0; item < instance->n_items; item++)
    for (int64_t copy = 0; copy < instance->items[item].count; copy++)
      t.items[t.n++] = item;
  return t;
}

static guint
slabs_used (const Trial *t, guint n, PsAxis axis)
{
  guint used = 0;

  for (guint i = 0; i < n; i++)
    used = MAX (used, t->slab[i][axis] + 1);
  return used;
}

static PsLength
extent (const Trial *t, guint n, PsAxis axis)
{
  PsLength sizes[MOST] = { 0 }, sum = -t->thickness[axis];

  for (guint i = 0; i < n; i++)
    sizes[t->slab[i][axis]]
        = MAX (sizes[t->slab[i][axis]], ps_item_side (t->instance, t->items[i], axis));
  for (guint slab = 0; slab < slabs_used (t, n, axis); slab++)
    sum += sizes[slab] + t->thickness[axis];
  return sum;
}

static void
try_cells (Trial *t, guint i, PsAxis axis)
{
  if (axis == t->n_axes)
    {
      for (guint other = 0; other < i; other++)
        if (memcmp (t->slab[other], t->slab[i], sizeof t->slab[i]) == 0)
          return;
      if (i + 1 == t->n)
        t->best = MIN (t->best, extent (t, t->n, PS_AXIS_Y));
      else
        try_cells (t, i + 1, 0);
      return;
    }
  for (guint slab = 0; slab <= slabs_used (t, i, axis); slab++)
    {
      t->slab[i][axis] = slab;
      if (extent (t, i + 1, axis)
          <= (axis == PS_AXIS_Y ? t->best - 1 : ps_strip_side (t->instance, axis)))
        try_cells (t, i, axis + 1);
    }
}

PsLength
lowest_in_cells (const PsInstance *instance, const PsLength *thickness)
{
  Trial t = start_trial (instance, thickness);

  try_cells (&t, 0, 0);
  return t.best;
}

static void
try_shelves (Trial *t, guint i, PsAxis partitioned)
{
  if (i < t->n)
    {
      for (guint slab = 0; slab <= slabs_used (t, i, partitioned); slab++)
        {
          t->slab[i][partitioned] = slab;
          try_shelves (t, i + 1, partitioned);
        }
      return;
    }

  PsLength lengths[MOST] = { 0 }, size[2] = { 0 };
  for (guint k = 0; k < t->n; k++)
    {
      lengths[t->slab[k][partitioned]] += ps_item_side (t->instance, t->items[k], !partitioned);
      size[!partitioned] = MAX (size[!partitioned], lengths[t->slab[k][partitioned]]);
    }
  size[partitioned] = extent (t, t->n, partitioned);
  if (size[PS_AXIS_X] <= t->instance->width)
    t->best = MIN (t->best, size[PS_AXIS_Y]);
}

PsLength
lowest_in_shelves (const PsInstance *instance, PsAxis partitioned, PsLength thickness)
{
  PsLength both[] = { thickness, thickness };
  Trial t = start_trial (instance, both);

  try_shelves (&t, 0, partitioned);
  return t.best;
}

void
assert_optimum (const char *id, const char *pairs, const PsInstance *instance, PsLength height)
{
  g_autoptr (PsLayout) layout = solve_with (id, pairs, instance, NULL);

  assert_valid (layout);
  assert_ratio (height_of (layout), ps_instance_text (instance, height).str);
  g_assert_cmpint (layout->status, ==, PS_STATUS_OPTIMAL);
}
