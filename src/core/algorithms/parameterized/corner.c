#include "algorithms/parameterized/corner.h"

#include "algorithms/parameterized/corner-search.h"
#include "algorithms/parameterized/first-fit.h"
#include "algorithms/parameterized/layers.h"
#include "algorithms/parameterized/obstacles.h"
#include "model/bounds.h"

#define MOST_FITTED 2000
#define GREEDY_WORK 2e7
#define FIRST_ORDERS 8
#define MOST_ORDERS 1000

typedef struct
{
  const Boxes *boxes;
  const PsRun *run;
  Placed *placed;
  PsLayout *best;
  int64_t nodes;
} Descent;

static PsLength
best_height (const Descent *d)
{
  return ps_layout_height (d->best) / d->boxes->pitch.on[PS_AXIS_Y];
}

static void
keep_placed (Descent *d)
{
  ps_layout_unref (d->best);
  d->best = ps_boxes_layout (d->boxes, d->placed, d->boxes->n_copies);
}

static void
try_orders (Descent *d, guint most)
{
  double n = d->boxes->n_copies;
  Vector base = ps_boxes_strip (d->boxes, 0);
  PsLength height = ps_first_fit (
      d->boxes, &base, (guint) CLAMP (GREEDY_WORK / (n * n * n), 2, most), d->run, d->placed);

  if (height > 0 && height < best_height (d))
    keep_placed (d);
}

/* The least height from @low on that no obstacle rules out. Each height that one does rule out
 * proves all those below it, so bisection is sound. */
static PsLength
raise_bound (const Descent *d, PsLength low)
{
  Vector size = ps_boxes_strip (d->boxes, 0);

  for (PsLength high = best_height (d); low < high;)
    {
      size.on[PS_AXIS_Y] = low + (high - low) / 2;
      if (ps_find_obstacle (d->boxes, &size).kind != OBSTACLE_NONE)
        low = size.on[PS_AXIS_Y] + 1;
      else
        high = size.on[PS_AXIS_Y];
    }
  return low;
}

/* Lowers the best layout to @enough, if it can, and returns a proven bound. With @at_once it asks
 * for that height only; otherwise for one pitch less than the best, again and again. */
static PsLength
descend (Descent *d, PsLength low, PsLength enough, bool at_once, int64_t node_limit)
{
  try_orders (d, FIRST_ORDERS);
  low = raise_bound (d, low);
  if (at_once && low > enough)
    return low;
  enough = MAX (enough, low);
  if (best_height (d) > enough && node_limit != 1)
    try_orders (d, MOST_ORDERS);

  while (best_height (d) > enough && (node_limit == 0 || d->nodes < node_limit))
    {
      Corners corners = { d->boxes, ps_boxes_strip (d->boxes, 0),
                          node_limit > 0 ? node_limit - d->nodes : 0, d->run, .placed = d->placed };

      corners.size.on[PS_AXIS_Y] = at_once ? enough : best_height (d) - 1;

      PsStatus status = ps_corners_decide (&corners);
      d->nodes += corners.nodes;
      if (status != PS_STATUS_FEASIBLE)
        return status == PS_STATUS_INFEASIBLE ? corners.size.on[PS_AXIS_Y] + 1 : low;
      keep_placed (d);
    }
  return low;
}

/* An @asked height of 0 stands for the least. Sets the @bound, in grid units. */
static PsLayout *
pack (const PsInstance *instance, PsLength asked, int64_t node_limit, const PsRun *run,
      PsLength *bound)
{
  g_autoptr (Boxes) boxes = instance->copies <= MOST_FITTED ? ps_boxes_new (instance) : NULL;
  Descent d = { boxes, run, .best = ps_pack_layers (instance) };

  *bound = ps_lower_bounds (instance).best;
  if (boxes != NULL && ps_layout_height (d.best) > MAX (asked, *bound))
    {
      PsLength pitch = boxes->pitch.on[PS_AXIS_Y];
      g_autofree Placed *placed = g_new (Placed, boxes->n_copies);

      d.placed = placed;
      *bound = pitch
               * descend (&d, (PsLength) ps_divide_up (*bound, pitch), asked / pitch, asked > 0,
                          node_limit);
    }
  d.best->nodes = d.nodes;
  d.best->lower_bound = ps_instance_ratio (instance, *bound);
  return d.best;
}

PsLayout *
ps_corner_strip (const PsInstance *instance, int64_t node_limit, const PsRun *run)
{
  PsLength bound;
  PsLayout *layout = pack (instance, 0, node_limit, run, &bound);

  if (ps_layout_exists (layout) && ps_layout_height (layout) == bound)
    layout->status = PS_STATUS_OPTIMAL;
  return layout;
}

PsLayout *
ps_corner_fit (const PsInstance *instance, PsLength height, int64_t node_limit, const PsRun *run)
{
  PsLength bound;
  PsLayout *layout = pack (instance, MAX (height, 1), node_limit, run, &bound);

  if (bound > height || ps_layout_height (layout) > height)
    ps_layout_clear (layout, bound > height ? PS_STATUS_INFEASIBLE : PS_STATUS_UNKNOWN);
  return layout;
}
