#include "algorithms/parameterized/boxes.h"

#include <glib/gi18n-lib.h>

static bool
may_turn (const PsItem *item)
{
  return item->rotate && item->width != item->height;
}

static PsLength
side_of (const PsInstance *instance, guint item, bool turned, PsAxis axis)
{
  return ps_item_side (instance, item, turned && axis < PS_AXIS_Z ? 1 - axis : axis);
}

static bool
measure_axis (Boxes *boxes, PsAxis axis)
{
  const PsInstance *instance = boxes->instance;
  PsLength pitch = 0, least = 0;
  PsArea total = 0;

  for (guint i = 0; i < instance->n_items; i++)
    {
      PsLength one = side_of (instance, i, false, axis);
      PsLength other = side_of (instance, i, may_turn (&instance->items[i]), axis);

      pitch = ps_gcd (pitch, ps_gcd (one, other));
      least = MAX (least, MIN (one, other));
      total += (PsArea) MAX (one, other) * instance->items[i].count;
    }
  pitch = MAX (pitch, 1);
  boxes->pitch.on[axis] = pitch;
  boxes->least.on[axis] = least / pitch;
  boxes->total.on[axis] = (PsLength) (MIN (total, PS_LENGTH_MAX) / pitch);
  return total <= PS_LENGTH_MAX;
}

static Vector
size_of (const Boxes *boxes, guint item, bool turned)
{
  Vector size = { 0 };

  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    size.on[axis] = side_of (boxes->instance, item, turned, axis) / boxes->pitch.on[axis];
  return size;
}

/* Zero for items of one kind. */
static int
compare_items (gconstpointer first, gconstpointer second, gpointer data)
{
  const Boxes *boxes = data;
  guint i = *(const guint *) first, j = *(const guint *) second;
  Vector a = size_of (boxes, i, false), b = size_of (boxes, j, false);
  PsArea larger = ps_volume_of (boxes, &b) - ps_volume_of (boxes, &a);

  for (PsAxis axis = 0; larger == 0 && axis < boxes->axes; axis++)
    larger = b.on[axis] - a.on[axis];
  if (larger != 0)
    return larger > 0 ? 1 : -1;
  return may_turn (&boxes->instance->items[i]) - may_turn (&boxes->instance->items[j]);
}

static void
add_kind (Boxes *boxes, guint item)
{
  Vector size = size_of (boxes, item, false);
  guint n_poses = 1 + may_turn (&boxes->instance->items[item]);

  boxes->kinds[boxes->n_kinds]
      = (Kind){ ps_volume_of (boxes, &size), boxes->n_copies, 0, boxes->n_poses, n_poses };
  for (guint turned = 0; turned < n_poses; turned++)
    boxes->poses[boxes->n_poses++]
        = (Pose){ size_of (boxes, item, turned), boxes->n_kinds, turned };
  boxes->n_kinds++;
}

Boxes *
ps_boxes_new (const PsInstance *instance)
{
  if (instance->copies > BOXES_MAX_COPIES)
    return NULL;

  g_autoptr (Boxes) boxes = g_new0 (Boxes, 1);
  g_autoptr (GArray) order = g_array_new (FALSE, FALSE, sizeof (guint));

  boxes->instance = instance;
  boxes->axes = PS_AXIS_Z + instance->n_depths;
  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    if (!measure_axis (boxes, axis))
      return NULL;

  boxes->kinds = g_new (Kind, instance->n_items);
  boxes->poses = g_new (Pose, 2 * (gsize) instance->n_items);
  boxes->items = g_new (guint, instance->copies);
  for (guint i = 0; i < instance->n_items; i++)
    g_array_append_val (order, i);
  g_array_sort_with_data (order, compare_items, boxes);
  for (guint i = 0; i < order->len; i++)
    {
      const guint *item = &g_array_index (order, guint, i);

      if (i == 0 || compare_items (item - 1, item, boxes) != 0)
        add_kind (boxes, *item);
      for (int64_t copy = 0; copy < instance->items[*item].count; copy++)
        {
          boxes->items[boxes->n_copies++] = *item;
          boxes->kinds[boxes->n_kinds - 1].count++;
          boxes->volume += boxes->kinds[boxes->n_kinds - 1].volume;
        }
    }
  return g_steal_pointer (&boxes);
}

Boxes *
ps_boxes_within (const PsInstance *instance, guint most, GError **error)
{
  if (instance->copies > most)
    {
      ps_fail (error, PS_ERROR_REFUSED, _ ("this search takes at most %u items, and there are %s"),
               most, ps_ratio_text ((PsRatio){ instance->copies, 1 }).str);
      return NULL;
    }

  Boxes *boxes = ps_boxes_new (instance);
  if (boxes == NULL)
    ps_fail (error, PS_ERROR_REFUSED, _ ("end to end, the items are longer than 10¹⁸ grid units"));
  return boxes;
}

void
ps_boxes_free (Boxes *boxes)
{
  g_free (boxes->kinds);
  g_free (boxes->poses);
  g_free (boxes->items);
  g_free (boxes);
}

PsArea
ps_volume_of (const Boxes *boxes, const Vector *size)
{
  PsArea volume = 1;

  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    if (__builtin_mul_overflow (volume, size->on[axis], &volume) || volume > VOLUME_CAP)
      volume = VOLUME_CAP;
  return volume;
}

Vector
ps_boxes_strip (const Boxes *boxes, PsLength height)
{
  Vector size = { 0 };

  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    {
      PsLength side = axis == PS_AXIS_Y ? height : ps_strip_side (boxes->instance, axis);
      size.on[axis] = MIN (side / boxes->pitch.on[axis], boxes->total.on[axis]);
    }
  return size;
}

/* The union of @kept and of @moved + @shift, as far as @limit. */
static GArray *
merge_sums (const GArray *kept, const GArray *moved, PsLength shift, PsLength limit)
{
  GArray *merged = g_array_sized_new (FALSE, FALSE, sizeof (PsLength), kept->len + moved->len);
  guint n = 0;

  g_array_set_size (merged, kept->len + moved->len);
  for (guint i = 0, j = 0;;)
    {
      PsLength a = i < kept->len ? g_array_index (kept, PsLength, i) : G_MAXINT64;
      PsLength b = j < moved->len ? g_array_index (moved, PsLength, j) + shift : G_MAXINT64;

      if (MIN (a, b) > limit)
        return g_array_set_size (merged, n);
      g_array_index (merged, PsLength, n++) = MIN (a, b);
      i += a <= b;
      j += b <= a;
    }
}

GArray *
ps_boxes_sums (const Boxes *boxes, PsAxis axis, PsLength limit, guint most)
{
  g_autoptr (GArray) sums = g_array_new (FALSE, TRUE, sizeof (PsLength));

  g_array_set_size (sums, 1);
  for (const Kind *kind = boxes->kinds; kind < boxes->kinds + boxes->n_kinds; kind++)
    for (guint copy = 0, known = 0; copy < kind->count && known < sums->len; copy++)
      {
        g_autoptr (GArray) before = g_array_ref (sums);

        known = sums->len;
        for (guint i = 0; i < kind->n_poses; i++)
          {
            GArray *more = merge_sums (sums, before,
                                       boxes->poses[kind->first_pose + i].side.on[axis], limit);

            g_array_unref (sums);
            sums = more;
          }
        if (sums->len > most)
          return NULL;
      }
  return g_steal_pointer (&sums);
}

const Kind *
ps_kind_of_copy (const Boxes *boxes, guint copy)
{
  const Kind *kind = boxes->kinds;

  while (kind->first + kind->count <= copy)
    kind++;
  return kind;
}

Vector
ps_boxes_extent (const Boxes *boxes, const Placed *placed, guint n)
{
  Vector extent = { 0 };

  for (guint i = 0; i < n; i++)
    for (PsAxis axis = 0; axis < boxes->axes; axis++)
      extent.on[axis] = MAX (extent.on[axis], ps_placed_high (&placed[i], axis));
  return extent;
}

PsLayout *
ps_boxes_layout (const Boxes *boxes, const Placed *placed, guint n)
{
  PsLayout *layout = ps_layout_new (boxes->instance);
  g_autofree guint *used = g_new0 (guint, boxes->n_kinds);

  for (guint i = 0; i < n; i++)
    {
      const Pose *pose = placed[i].pose;
      guint item = boxes->items[boxes->kinds[pose->kind].first + used[pose->kind]++];
      Vector at = { 0 };

      for (PsAxis axis = 0; axis < boxes->axes; axis++)
        at.on[axis] = placed[i].at.on[axis] * boxes->pitch.on[axis];

      PsBlock block = ps_block_of (boxes->instance, 1, item, pose->turned, at.on[PS_AXIS_X],
                                   at.on[PS_AXIS_Y]);
      ps_layout_add (layout, &block, &at.on[PS_AXIS_Z]);
    }
  return layout;
}
