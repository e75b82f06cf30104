/* An instance of any dimension as the searches of this family see it: each axis divided by its
 * pitch, equal items merged, and the strip forgotten. */
#pragma once

#include "trace/run.h"

#define BOXES_MAX_COPIES 10000

/* Volumes stop here, so that all the copies can be added up. */
#define VOLUME_CAP ((PsArea) 1 << 110)

/* A point or a size, in pitches. */
typedef struct
{
  PsLength on[PS_MAX_AXES];
} Vector;

/* Copies that can stand in for each other. */
typedef struct
{
  PsArea volume;
  guint first; /* in Boxes.items */
  guint count;
  guint first_pose;
  guint n_poses;
} Kind;

/* One way in which a kind may lie. */
typedef struct
{
  Vector side;
  guint kind;
  bool turned;
} Pose;

typedef struct
{
  Vector at;
  const Pose *pose;
} Placed;

typedef struct
{
  const PsInstance *instance;
  guint axes;
  Vector pitch;
  Vector total; /* all the copies end to end, each its longest way */
  Vector least; /* no container is shorter */
  PsArea volume;

  Kind *kinds; /* largest first */
  Pose *poses;
  guint *items; /* of each copy */
  guint n_kinds;
  guint n_poses;
  guint n_copies;
} Boxes;

/* NULL past BOXES_MAX_COPIES, or where the copies end to end would pass PS_LENGTH_MAX. */
Boxes *ps_boxes_new (const PsInstance *instance);
void ps_boxes_free (Boxes *boxes);

/* The same with at most @most copies, failing with the reason. */
Boxes *ps_boxes_within (const PsInstance *instance, guint most, GError **error);

PsArea ps_volume_of (const Boxes *boxes, const Vector *size);

/* The instance's strip in whole pitches, and @height grid units high. */
Vector ps_boxes_strip (const Boxes *boxes, PsLength height);

/* Of PsLength, rising from 0: what sides along @axis add up to, as far as @limit. NULL if there are
 * more than @most. In a compact layout every face lies at such a sum. */
GArray *ps_boxes_sums (const Boxes *boxes, PsAxis axis, PsLength limit, guint most);

/* The bounding box of @n placed copies. */
Vector ps_boxes_extent (const Boxes *boxes, const Placed *placed, guint n);

PsLayout *ps_boxes_layout (const Boxes *boxes, const Placed *placed, guint n);

/* The kind of a copy, by its place in Boxes.items. */
const Kind *ps_kind_of_copy (const Boxes *boxes, guint copy);

/* The item that stands for a kind. */
static inline guint
ps_kind_item (const Boxes *boxes, guint kind)
{
  return boxes->items[boxes->kinds[kind].first];
}

static inline PsLength
ps_placed_high (const Placed *placed, PsAxis axis)
{
  return placed->at.on[axis] + placed->pose->side.on[axis];
}

/* Whether two boxes overlap when seen along @axis; along PS_MAX_AXES, whether they overlap. */
static inline bool
ps_placed_meet (const Boxes *boxes, const Placed *a, const Placed *b, PsAxis axis)
{
  for (PsAxis other = 0; other < boxes->axes; other++)
    if (other != axis
        && (a->at.on[other] >= ps_placed_high (b, other)
            || b->at.on[other] >= ps_placed_high (a, other)))
      return false;
  return true;
}

/* Whether @box overlaps any of the @n that are @placed. The latest are the likeliest. */
static inline bool
ps_placed_collides (const Boxes *boxes, const Placed *box, const Placed *placed, guint n)
{
  for (guint i = n; i-- > 0;)
    if (ps_placed_meet (boxes, box, &placed[i], PS_MAX_AXES))
      return true;
  return false;
}

/* Whether @pose, with its corner @at, stays within @size. */
static inline bool
ps_pose_within (const Boxes *boxes, const Pose *pose, const Vector *at, const Vector *size)
{
  for (PsAxis axis = 0; axis < boxes->axes; axis++)
    if (pose->side.on[axis] > size->on[axis] - at->on[axis])
      return false;
  return true;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Boxes, ps_boxes_free)
