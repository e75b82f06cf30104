/* The container is cut into columns along its longer side. First each item is given its columns, so
 * that none holds more than its height; only then are the items stacked.
 *
 * An item has a range of starts, which is narrowed by splitting. Once the range is shorter than the
 * item, some columns are covered wherever it starts, and they count against the others. */
#include "algorithms/parameterized/projection.h"
#include "algorithms/sums.h"

/* Heights below this have their subset sums in two words. */
#define SUM_BITS 128

typedef struct
{
  gint16 first; /* the range of starts */
  gint16 last;
  gint16 width; /* while the pose is open, both are the shorter side */
  gint16 height;
  gint16 pose; /* or -1 */
} Range;

typedef struct
{
  Range of[PROJECTION_MAX_COPIES];
} Ranges;

typedef struct
{
  const Boxes *boxes;
  PsRun *run;
  Placed *placed;
  PsAxis along;
  int columns;
  int height;
  int n;

  const Kind *kinds[PROJECTION_MAX_COPIES];
  int64_t nodes_left;
  bool gave_up;

  int room[PROJECTION_MAX_SIDE]; /* in each column, less what is sure to be there */
  int top[PROJECTION_MAX_SIDE];  /* of what is stacked */
  int load[PROJECTION_MAX_SIDE]; /* what is still to be stacked */
  int *saved_tops;

  /* Scratch, kept out of the frames of a deep recursion. */
  TwoWords sums[PROJECTION_MAX_SIDE];
  int balance[PROJECTION_MAX_SIDE + 1];
} Search;

static bool
gives_up (Search *s)
{
  s->gave_up |= --s->nodes_left < 0 || ps_run_checkpoint (s->run);
  return s->gave_up;
}

static void
charge (int *columns, const Range *range, int sign)
{
  for (int c = range->last; c < range->first + range->width; c++)
    columns[c] += sign * range->height;
}

/* Drops the starts at either end for which a column has no room. Returns false if none is left. */
static bool
trim (Search *s, Range *range)
{
  int first = range->first, last = range->last;

  charge (s->room, range, 1);
  for (int c = first; first <= last && c < first + range->width; c++)
    if (s->room[c] < range->height)
      first = c + 1;
  if (first > last)
    return false;
  for (int c = last + range->width - 1; c >= last; c--)
    if (s->room[c] < range->height)
      last = c - range->width;
  range->first = (gint16) first;
  range->last = (gint16) last;
  charge (s->room, range, -1);
  return true;
}

static bool
propagate (Search *s, Ranges *ranges)
{
  for (int c = 0; c < s->columns; c++)
    s->room[c] = s->height;
  for (int i = 0; i < s->n; i++)
    charge (s->room, &ranges->of[i], -1);
  for (int c = 0; c < s->columns; c++)
    if (s->room[c] < 0)
      return false;

  for (bool again = true; again;)
    {
      again = false;
      for (Range *range = ranges->of; range < ranges->of + s->n; range++)
        if (range->first < range->last)
          {
            int length = range->last - range->first;

            if (!trim (s, range))
              return false;
            again |= range->last - range->first < MIN (length, range->width);
          }
    }
  return true;
}

/* Lowers each column's room to the greatest sum of the heights that may still come to it. */
static void
round_room_down (Search *s, const Ranges *ranges)
{
  TwoWords *sums = s->sums;

  for (int c = 0; c < s->columns; c++)
    sums[c] = 1;
  for (int i = 0; i < s->n; i++)
    {
      const Range *range = &ranges->of[i];
      int sure_end = MAX (range->last, range->first + range->width);

      if (range->pose < 0)
        return;
      for (int c = range->first; c < range->last; c++)
        sums[c] |= sums[c] << range->height;
      for (int c = sure_end; c < range->last + range->width; c++)
        sums[c] |= sums[c] << range->height;
    }
  for (int c = 0; c < s->columns; c++)
    while ((sums[c] >> s->room[c] & 1) == 0)
      s->room[c]--;
}

/* The slices that have no column yet must fit the room, and each only where it is as high. */
static bool
slices_fit (Search *s, const Ranges *ranges)
{
  int *balance = s->balance;

  if (s->height < SUM_BITS)
    round_room_down (s, ranges);
  memset (balance, 0, (s->height + 1) * sizeof *balance);
  for (int c = 0; c < s->columns; c++)
    balance[s->room[c]] += s->room[c];
  for (int i = 0; i < s->n; i++)
    {
      const Range *range = &ranges->of[i];
      int sure = MAX (0, range->first + range->width - range->last);

      /* With the pose open, what is missing may be a sliver on top of the columns that are sure. */
      int slice = range->pose < 0 && sure > 0 ? 1 : range->height;

      balance[slice] -= (int) s->kinds[i]->volume - sure * range->height;
    }
  for (int height = s->height, left = 0; height > 0; height--)
    if ((left += balance[height]) < 0)
      return false;
  return true;
}

static bool stack (Search *s, const Ranges *ranges, guint64 waiting, int level, int after,
                   int *saved);

static bool
stack_on (Search *s, const Ranges *ranges, guint64 waiting, int i, int level, int *saved)
{
  const Range *range = &ranges->of[i];
  int *top = s->top + range->first;
  bool fits = true;

  for (int c = 0; fits && c < s->columns; c++)
    fits = level + s->load[c] <= s->height;
  if (!fits)
    return false;

  s->placed[i] = (Placed){ .pose = &s->boxes->poses[range->pose] };
  s->placed[i].at.on[s->along] = range->first;
  s->placed[i].at.on[1 - s->along] = level;
  memcpy (saved, top, range->width * sizeof *top);
  for (int c = 0; c < range->width; c++)
    top[c] = level + range->height;
  charge (s->load, range, -1);
  fits = stack (s, ranges, waiting & ~(UINT64_C (1) << i), level, i, saved + range->width);
  charge (s->load, range, 1);
  memcpy (top, saved, range->width * sizeof *top);
  return fits;
}

/* Drops the waiting items into their columns, in every order in which they land ever higher; at one
 * level, in the order of their numbers. */
static bool
stack (Search *s, const Ranges *ranges, guint64 waiting, int level, int after, int *saved)
{
  if (waiting == 0)
    return true;
  for (int i = 0; i < s->n; i++)
    if ((waiting >> i & 1) && !gives_up (s))
      {
        const Range *range = &ranges->of[i];
        int landing = 0;

        if (i > 0 && (waiting >> (i - 1) & 1) && memcmp (range - 1, range, sizeof *range) == 0)
          continue;
        for (int c = range->first; c < range->first + range->width; c++)
          landing = MAX (landing, s->top[c]);
        if ((landing > level || (landing == level && i > after))
            && stack_on (s, ranges, waiting, i, landing, saved))
          return true;
      }
  return false;
}

static bool
stack_all (Search *s, const Ranges *ranges)
{
  memset (s->top, 0, s->columns * sizeof *s->top);
  memset (s->load, 0, s->columns * sizeof *s->load);
  for (int i = 0; i < s->n; i++)
    charge (s->load, &ranges->of[i], 1);
  return stack (s, ranges, G_MAXUINT64 >> (64 - s->n), 0, -1, s->saved_tops);
}

/* Equal copies start in order, and by mirroring, the first item lies in the left half. */
static bool
break_symmetry (const Search *s, Ranges *ranges)
{
  Range *of = ranges->of;

  of[0].last = (gint16) MIN (of[0].last, (s->columns - of[0].width) / 2);
  for (int i = 1; i < s->n; i++)
    if (s->kinds[i] == s->kinds[i - 1])
      of[i].first = MAX (of[i].first, of[i - 1].first);
  for (int i = s->n; i-- > 0;)
    {
      if (i + 1 < s->n && s->kinds[i] == s->kinds[i + 1])
        of[i].last = MIN (of[i].last, of[i + 1].last);
      if (of[i].first > of[i].last)
        return false;
    }
  return true;
}

/* The item with the most area that has no columns yet, or -1. */
static int
least_settled (const Search *s, const Ranges *ranges)
{
  int chosen = -1, most = 0;

  for (int i = 0; i < s->n; i++)
    {
      const Range *range = &ranges->of[i];
      int area = range->pose < 0 ? (int) s->kinds[i]->volume
                                 : range->height * MIN (range->width, range->last - range->first);

      if (area > most)
        {
          most = area;
          chosen = i;
        }
    }
  return chosen;
}

static bool
take_pose (const Search *s, Range *range, guint pose)
{
  const Vector *side = &s->boxes->poses[pose].side;

  if (side->on[s->along] > s->columns - range->first || side->on[1 - s->along] > s->height)
    return false;
  range->pose = (gint16) pose;
  range->width = (gint16) side->on[s->along];
  range->height = (gint16) side->on[1 - s->along];
  range->last = (gint16) MIN (range->last, s->columns - range->width);
  return true;
}

static bool
search (Search *s, Ranges ranges)
{
  if (gives_up (s) || !break_symmetry (s, &ranges) || !propagate (s, &ranges)
      || !slices_fit (s, &ranges))
    return false;

  int i = least_settled (s, &ranges);
  if (i < 0)
    return stack_all (s, &ranges);

  Range whole = ranges.of[i];
  if (whole.pose < 0)
    {
      for (guint way = 0; way < s->kinds[i]->n_poses; ranges.of[i] = whole, way++)
        if (take_pose (s, &ranges.of[i], s->kinds[i]->first_pose + way) && search (s, ranges))
          return true;
      return false;
    }

  int starts = whole.last - whole.first + 1;
  int parts = MAX (2, (int) ps_divide_up (starts, whole.width / 2 + 1));
  for (int part = 0; part < parts && !s->gave_up; part++)
    {
      ranges.of[i].first = (gint16) (whole.first + starts * part / parts);
      ranges.of[i].last = (gint16) (whole.first + starts * (part + 1) / parts - 1);
      if (search (s, ranges))
        return true;
    }
  return false;
}

/* Returns false if the copy fits in no way. */
static bool
open_range (const Search *s, const Kind *kind, Range *range)
{
  Range ways[2];
  guint n = 0;

  for (guint way = 0; way < kind->n_poses; way++)
    {
      ways[n] = (Range){ .last = (gint16) s->columns };
      n += take_pose (s, &ways[n], kind->first_pose + way);
    }
  if (n == 1)
    *range = ways[0];
  else if (n == 2)
    *range = (Range){ 0, MAX (ways[0].last, ways[1].last), MIN (ways[0].width, ways[1].width),
                      MIN (ways[0].height, ways[1].height), -1 };
  return n > 0;
}

bool
ps_projection_takes (const Boxes *boxes, const Vector *size)
{
  return boxes->axes == 2 && boxes->n_copies <= PROJECTION_MAX_COPIES
         && MAX (size->on[PS_AXIS_X], size->on[PS_AXIS_Y]) <= PROJECTION_MAX_SIDE;
}

PsStatus
ps_projection_decide (const Boxes *boxes, const Vector *size, int64_t node_limit, PsRun *run,
                      Placed *placed, int64_t *nodes)
{
  PsAxis along = size->on[PS_AXIS_X] >= size->on[PS_AXIS_Y] ? PS_AXIS_X : PS_AXIS_Y;
  g_autofree int *saved_tops = g_new (int, size->on[along] * boxes->n_copies);
  Search s = { boxes,
               run,
               placed,
               along,
               (int) size->on[along],
               (int) size->on[1 - along],
               .nodes_left = node_limit,
               .saved_tops = saved_tops };
  Ranges ranges = { 0 };

  for (const Kind *kind = boxes->kinds; kind < boxes->kinds + boxes->n_kinds; kind++)
    for (guint copy = 0; copy < kind->count; copy++)
      {
        s.kinds[s.n] = kind;
        if (!open_range (&s, kind, &ranges.of[s.n++]))
          return PS_STATUS_INFEASIBLE;
      }

  bool fits = search (&s, ranges);
  *nodes += node_limit - s.nodes_left;
  return fits ? PS_STATUS_FEASIBLE : s.gave_up ? PS_STATUS_UNKNOWN : PS_STATUS_INFEASIBLE;
}
