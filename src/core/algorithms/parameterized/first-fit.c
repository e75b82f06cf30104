#include "algorithms/parameterized/first-fit.h"

#include "model/sort.h"

#include <math.h>

typedef struct
{
  const Boxes *boxes;
  Vector size;
  Placed *placed;
  guint n;
  PsLength height;
  GArray *corners; /* of Vector, lowest first */
} Packer;

static int
compare_corners (const Boxes *boxes, const Vector *a, const Vector *b)
{
  PsLength order = a->on[PS_AXIS_Y] - b->on[PS_AXIS_Y];

  for (PsAxis axis = boxes->axes; order == 0 && axis-- > 0;)
    order = a->on[axis] - b->on[axis];
  return (order > 0) - (order < 0);
}

static bool
is_free (const Packer *p, const Placed *box)
{
  return ps_pose_within (p->boxes, box->pose, &box->at, &p->size)
         && !ps_placed_collides (p->boxes, box, p->placed, p->n);
}

/* One cell, to ask whether a point is free. */
static const Pose speck = { { { 1, 1, 1, 1, 1, 1, 1, 1 } } };
G_STATIC_ASSERT (PS_MAX_AXES == 8);

static void
add_corner (Packer *p, const Vector *corner)
{
  guint i = p->corners->len;
  int order = 1;

  while (i > 0
         && (order = compare_corners (p->boxes, &g_array_index (p->corners, Vector, i - 1), corner))
                > 0)
    i--;
  if (order != 0 && is_free (p, &(Placed){ *corner, &speck }))
    g_array_insert_vals (p->corners, i, corner, 1);
}

static void
slide (const Packer *p, Placed *box, PsAxis axis)
{
  PsLength stop = 0;

  for (const Placed *other = p->placed; other < p->placed + p->n; other++)
    if (ps_placed_high (other, axis) <= box->at.on[axis]
        && ps_placed_meet (p->boxes, box, other, axis))
      stop = MAX (stop, ps_placed_high (other, axis));
  box->at.on[axis] = stop;
}

/* The new corners are the box's own, and their shadows on what lies behind and below them. */
static void
place (Packer *p, Placed box)
{
  for (PsAxis axis = 0; axis < p->boxes->axes; axis++)
    slide (p, &box, axis);
  p->placed[p->n++] = box;
  p->height = MAX (p->height, ps_placed_high (&box, PS_AXIS_Y));
  for (guint i = p->corners->len; i-- > 0;)
    if (ps_placed_meet (p->boxes, &box, &(Placed){ g_array_index (p->corners, Vector, i), &speck },
                        PS_MAX_AXES))
      g_array_remove_index (p->corners, i);

  for (PsAxis axis = 0; axis < p->boxes->axes; axis++)
    for (PsAxis towards = 0; towards < p->boxes->axes; towards++)
      {
        Placed corner = { box.at, &speck };

        corner.at.on[axis] = ps_placed_high (&box, axis);
        if (towards != axis)
          slide (p, &corner, towards);
        add_corner (p, &corner.at);
      }
  add_corner (p, &(Vector){ .on[PS_AXIS_Y] = p->height });
}

static bool
place_lowest (Packer *p, const Kind *kind, guint preferred)
{
  for (guint i = 0; i < p->corners->len; i++)
    for (guint way = 0; way < kind->n_poses; way++)
      {
        Placed box = { g_array_index (p->corners, Vector, i),
                       &p->boxes->poses[kind->first_pose + (way + preferred) % kind->n_poses] };

        if (is_free (p, &box))
          {
            place (p, box);
            return true;
          }
      }
  return false;
}

static void
choose_order (const Boxes *boxes, guint attempt, GRand *random, PsKeyed *order)
{
  for (guint k = 0; k < boxes->n_kinds; k++)
    {
      const Kind *kind = &boxes->kinds[k];
      double height = (double) boxes->poses[kind->first_pose].side.on[PS_AXIS_Y];
      double weight = attempt % 2 == 0 ? (double) kind->volume : height * height;

      for (guint i = kind->first; i < kind->first + kind->count; i++)
        order[i] = (PsKeyed){
          (int64_t) (1e6
                     * (100 - log (weight)
                        + (attempt < 2 ? 0 : g_rand_double (random) * (1 + attempt % 3)))),
          k
        };
    }
  ps_sort_keyed (order, boxes->n_copies);
}

PsLength
ps_first_fit (const Boxes *boxes, const Vector *size, guint tries, const PsRun *run, Placed *best)
{
  g_autofree Placed *placed = g_new (Placed, boxes->n_copies);
  g_autofree PsKeyed *order = g_new0 (PsKeyed, boxes->n_copies);
  g_autoptr (GArray) corners = g_array_new (FALSE, TRUE, sizeof (Vector));
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  PsLength lowest = 0;

  for (guint attempt = 0; attempt < tries; attempt++)
    {
      Packer p = { boxes, *size, placed, .corners = g_array_set_size (corners, 0) };

      p.size.on[PS_AXIS_Y] = lowest > 0 ? lowest - 1 : boxes->total.on[PS_AXIS_Y];
      add_corner (&p, &(Vector){ 0 });
      choose_order (boxes, attempt, random, order);
      while (p.n < boxes->n_copies
             && place_lowest (&p, &boxes->kinds[order[p.n].index],
                              attempt < 2 ? attempt : g_rand_int (random) % 2))
        if (run != NULL && ps_run_stopped (run))
          return lowest;
      if (p.n == boxes->n_copies)
        {
          lowest = p.height;
          memcpy (best, placed, p.n * sizeof *best);
        }
      if (lowest == 0)
        break;
    }
  return lowest;
}
