/* The DP cut of section 5.3.1, and its extension in section 6.3. */
#include "algorithms/exact/search.h"
#include "algorithms/exact/sums.h"

/* q of section 5.3.1; δ is 1. */
#define MISSES_TO_DEEPEN 4

static inline void
add_copy (const Search *s, PsAxis axis, int words, int shape)
{
  const int *poses = s->shapes->shape[shape].pose;
  sums_add (s->sums[axis], words, s->shapes->pose[poses[0]].side[axis],
            s->shapes->pose[poses[1]].side[axis]);
}

void
ps_search_sums (Search *s, PsAxis axis, int longest)
{
  sums_start (s->sums[axis], sums_words (longest));
  for (int shape = 0; shape < s->shapes->n_shapes; shape++)
    for (int copy = 0; copy < s->left[shape]; copy++)
      add_copy (s, axis, sums_words (longest), shape);
}

/* The corner with the longest gap that is not among the sums yet, or -1. The gaps are in s->reach.
 */
static inline int
longest_open_gap (const Search *s, PsAxis axis)
{
  int found = -1;

  for (int k = 0; k < current (s)->frontier.n; k++)
    if (!sums_has (s->sums[axis], s->reach[k].x)
        && (found < 0 || s->reach[k].x > s->reach[found].x))
      found = k;
  return found;
}

/* Adds the smallest items first, which fill the sums soonest, and ends once every gap is reached.
 */
static bool
gap_cannot_be_filled (Search *s, PsAxis axis)
{
  const Frontier *f = &current (s)->frontier;
  const Shapes *shapes = s->shapes;
  int longest = 0, open, last_shape = -1;

  for (int k = 0; k < f->n; k++)
    {
      s->reach[k].x = frontier_gap (f, k, axis, &(Corner){ 0 });
      longest = MAX (longest, s->reach[k].x);
    }
  sums_start (s->sums[axis], sums_words (longest));
  open = longest_open_gap (s, axis);

  for (int word = shapes->words; word-- > 0 && open >= 0;)
    for (uint64_t poses = s->waiting[word] & poses_within (shapes, axis, longest)[word];
         poses != 0;)
      {
        int bit = 63 - __builtin_clzll (poses), shape = shapes->pose[64 * word + bit].shape;

        poses ^= UINT64_C (1) << bit;
        for (int copy = 0; shape != last_shape && copy < s->left[shape]; copy++)
          add_copy (s, axis, sums_words (longest), shape);
        last_shape = shape;
        if (!sums_has (s->sums[axis], longest))
          continue;
        open = longest_open_gap (s, axis);
        if (open < 0)
          return false;
        longest = s->reach[open].x;
        poses &= poses_within (shapes, axis, longest)[word];
      }
  s->cause.corner = open;
  s->cause.axis = axis;

  return open >= 0;
}

/* Lemma 7, from the other side. Slid up and to the right, an item starts a sum of widths from the
 * right wall and a sum of heights from the top, so it lies within the reach of a corner. */
static int64_t
reachable_area (Search *s, int copies)
{
  const Frontier *f = &current (s)->frontier;

  for (int k = 0; k < f->n; k++)
    s->reach[k] = (Corner){ sums_at_most (s->sums[PS_AXIS_X], f->width - f->corners[k].x),
                            sums_at_most (s->sums[PS_AXIS_Y], f->height - f->corners[k].y) };
  return ps_usable_area (s, copies);
}

/* Tests J₁, J₂, …, the largest items left. More items reach at least as far, so the area is worked
 * out again only when they outgrow it, and now and then to see whether it holds them all. */
static bool
largest_items_lack_room (Search *s)
{
  const Frontier *f = &current (s)->frontier;
  int words[2] = { sums_words (f->n > 0 ? f->width - f->corners[0].x : 0),
                   sums_words (f->n > 0 ? f->height - f->corners[f->n - 1].y : 0) };
  int64_t needed = 0, usable = 0;
  int copies = 0;

  sums_start (s->sums[PS_AXIS_X], words[PS_AXIS_X]);
  sums_start (s->sums[PS_AXIS_Y], words[PS_AXIS_Y]);
  for (int shape = next_waiting (s, 0); shape < s->shapes->n_shapes && usable < s->area_left;
       shape = next_waiting (s, shape + 1))
    for (int copy = 0; copy < s->left[shape]; copy++)
      {
        add_copy (s, PS_AXIS_X, words[PS_AXIS_X], shape);
        add_copy (s, PS_AXIS_Y, words[PS_AXIS_Y], shape);
        needed += s->shapes->shape[shape].area;
        if (++copies % 8 == 0 || needed > usable)
          usable = reachable_area (s, copies);
        if (needed > usable)
          {
            s->cause.copies = copies;
            s->cause.needed = needed;
            s->cause.usable = usable;
            return true;
          }
      }
  return false;
}

bool
ps_dp_cuts (Search *s)
{
  if (s->rules.dp_cut == PS_DP_ADAPTIVE && s->depth < s->dp_depth)
    return false;

  bool cuts = has_spare_area (s)
                  ? largest_items_lack_room (s)
                  : gap_cannot_be_filled (s, PS_AXIS_X) || gap_cannot_be_filled (s, PS_AXIS_Y);

  s->dp_misses = cuts ? 0 : (s->dp_misses + 1) % MISSES_TO_DEEPEN;
  if (cuts)
    s->dp_depth = MAX (s->dp_depth - 1, 0);
  else if (s->dp_misses == 0)
    s->dp_depth++;
  return cuts;
}
