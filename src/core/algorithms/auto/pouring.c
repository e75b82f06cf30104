/* Where a few large items decide the height, they are packed alone, and the small ones are then
 * poured into the space that they leave.
 *
 * All of that space lies in *caves*, each with a flat roof: the underside of a large item, or the
 * ceiling. Set side by side with their roofs level, the caves are one skyline under one ceiling. */
#include "algorithms/auto/methods.h"
#include "algorithms/auto/order-search.h"
#include "model/sort.h"

#define MOST_LARGE 400
#define MOST_SMALL 200000
#define LEAST_AREA_RATIO 4
#define LEAST_WORK 2000000
#define MOST_POURS 6

typedef struct
{
  Problem large; /* these two share the arrays of the board's problem */
  Problem small;
  OrderSearch *search;
  Spot *spots;  /* the large items, and room for the small */
  PsLength top; /* of the large items */
  int64_t work; /* of the last pouring, which the search gets too before the next */
} Pouring;

/* The cave under large item i starts at @starts[i] of the skyline; the ceiling's comes last. */
typedef struct
{
  GArray *floor;
  PsLength *starts;
} Caves;

guint
ps_count_large_kinds (const Problem *problem)
{
  double widest_step = LEAST_AREA_RATIO;
  int64_t copies = 0;
  guint n = 0;

  if (problem->copies > MOST_SMALL || problem->n_kinds > MOST_SKYLINE_KINDS
      || problem->width > PS_LENGTH_MAX / (2 * MOST_LARGE))
    return 0;
  for (guint i = 1; i < problem->n_kinds; i++)
    {
      double step
          = (double) kind_area (&problem->kinds[i - 1]) / (double) kind_area (&problem->kinds[i]);

      copies += problem->kinds[i - 1].count;
      if (copies > MOST_LARGE || 2 * copies > problem->copies)
        break;
      if (step >= widest_step)
        {
          widest_step = step;
          n = i;
        }
    }
  return n;
}

static void
free_pouring (gpointer data)
{
  Pouring *s = data;

  ps_order_search_free (s->search);
  g_free (s->spots);
  g_free (s);
}

static Pouring *
new_pouring (const Problem *problem, GRand *random)
{
  guint n = ps_count_large_kinds (problem);
  Pouring *s = g_new (Pouring, 1);

  *s = (Pouring){ ps_problem_part (problem, 0, n),
                  ps_problem_part (problem, n, problem->n_kinds - n),
                  .spots = g_new (Spot, problem->copies), .top = G_MAXINT64 };
  s->search = ps_order_search_new (&s->large, &(Ledge){ 0, 0 }, 1, random);
  return s;
}

static void
add_ledge (GArray *floor, PsLength x, PsLength y)
{
  if (floor->len == 0 || g_array_index (floor, Ledge, floor->len - 1).y != y)
    g_array_append_vals (floor, &(Ledge){ x, y }, 1);
}

/* The skyline placed each large item above all the earlier ones that share a column with it. A
 * pillar of width 1 parts each cave from the next. */
static Caves
map_caves (const Pouring *s, PsLength ceiling)
{
  guint n = (guint) s->large.copies, n_edges;
  g_autofree PsLength *edges = g_new (PsLength, 2 * n + 2);
  Caves caves = { g_array_new (FALSE, FALSE, sizeof (Ledge)), g_new0 (PsLength, n + 2) };

  for (guint i = 0; i <= n; i++)
    {
      edges[2 * i] = i < n ? s->spots[i].at[0] : 0;
      edges[2 * i + 1]
          = edges[2 * i] + (i < n ? spot_side (&s->large, &s->spots[i], 0) : s->large.width);
    }

  g_autofree guint *ranks = ps_rank_lengths (edges, 2 * n + 2, &n_edges);
  g_autofree Ledge *outline = g_new (Ledge, n_edges);

  for (guint i = 0; i < 2 * n + 2; i++)
    outline[ranks[i]] = (Ledge){ edges[i], 0 };
  for (guint i = 0; i <= n; i++)
    {
      PsLength roof = i < n ? s->spots[i].at[1] : ceiling;

      for (Ledge *ledge = outline + ranks[2 * i]; ledge < outline + ranks[2 * i + 1]; ledge++)
        {
          add_ledge (caves.floor, caves.starts[i] + ledge->x - edges[2 * i],
                     ledge->y + ceiling - roof);
          ledge->y = i < n ? roof + spot_side (&s->large, &s->spots[i], 1) : roof;
        }
      caves.starts[i + 1] = caves.starts[i] + edges[2 * i + 1] - edges[2 * i] + 1;
      add_ledge (caves.floor, caves.starts[i + 1] - 1, ceiling);
    }
  return caves;
}

static bool
pour (Pouring *s, PsLength ceiling, const PsRun *run)
{
  guint n = (guint) s->large.copies;
  Caves caves = map_caves (s, ceiling);

  s->small.width = caves.starts[n + 1];

  Skyline *skyline
      = ps_scored_skyline_new (&s->small, (Ledge *) caves.floor->data, caves.floor->len);
  /* Shallow caves are filled last, and only low items will do for them. */
  ps_scored_skyline_sort (skyline, 0, false);

  bool fits = ps_scored_skyline_pack (skyline, ceiling, 0, run) == 0;

  for (guint i = 0; fits && i < s->small.copies; i++)
    {
      Spot spot = skyline->spots[i];
      guint cave = ps_count_at_most (caves.starts, n + 1, spot.at[0]) - 1;

      spot.kind += s->large.n_kinds;
      spot.at[0] += (cave < n ? s->spots[cave].at[0] : 0) - caves.starts[cave];
      spot.at[1] += cave < n ? s->spots[cave].at[1] - ceiling : 0;
      s->spots[n + i] = spot;
    }
  s->work += skyline->work;
  ps_scored_skyline_free (skyline);
  g_array_unref (caves.floor);
  g_free (caves.starts);
  return fits;
}

static bool
lower_the_large (Pouring *s, Range rooms, const PsRun *run)
{
  int64_t until = s->search->skyline->work + MAX (s->work, LEAST_WORK);
  bool lowered = false;

  while (s->top > rooms.low
         && ps_order_search_run (s->search, MIN (s->top - 1, rooms.high),
                                 until - s->search->skyline->work, run))
    {
      memcpy (s->spots, s->search->skyline->spots, s->large.copies * sizeof (Spot));
      s->top = ps_problem_top (&s->large, s->spots);
      lowered = true;
    }
  return lowered;
}

int64_t
ps_pouring_turn (Lane *lane)
{
  const Problem *problem = lane->board->problem;
  Range range = ps_board_range (lane->board);
  Range rooms = { problem_room (problem, range.low), problem_room (problem, range.high) };

  if (range.low > range.high)
    return 0;
  if (lane->state == NULL)
    {
      lane->state = new_pouring (problem, lane->random);
      lane->free_state = free_pouring;
    }

  Pouring *s = lane->state;
  int64_t before = s->search->skyline->work;
  bool lowered = lower_the_large (s, rooms, lane->run);

  lane->finished = s->top <= rooms.low;
  if (!lowered)
    return s->search->skyline->work - before;

  s->work = 0;
  rooms.low = MAX (rooms.low, s->top);
  for (int i = 0; i < MOST_POURS && rooms.low <= rooms.high; i++)
    {
      PsLength ceiling = i == 0 ? rooms.low : (rooms.low + rooms.high) / 2;

      if (pour (s, ceiling, lane->run))
        {
          ps_board_offer_spots (lane->board, s->spots, (Credit){ BY_POURING, s->large.copies });
          rooms.high = ceiling - 1;
        }
      else
        rooms.low = ceiling + 1;
    }
  return s->search->skyline->work - before + s->work;
}
