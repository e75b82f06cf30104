/* Lifts the highest items off the best layout, and searches for a lower way to put them back. The
 * search does not grow with what lies below, so it serves layouts of any size. */
#include "algorithms/auto/methods.h"
#include "algorithms/auto/order-search.h"
#include "model/sort.h"

#include <math.h>

#define FEWEST_LIFTED 8
#define MOST_LIFTED 1500
#define TRIES 300
#define MOST_WORK 60000000
#define WORK_PER_BLOCK 20

/* The blocks of one layout, highest first. */
typedef struct
{
  PsLayout *layout;
  PsKeyed *sorted;
} Ranking;

static void
free_ranking (gpointer data)
{
  Ranking *ranking = data;

  ps_layout_unref (ranking->layout);
  g_free (ranking->sorted);
  g_free (ranking);
}

static Ranking *
rank_blocks (PsLayout *layout)
{
  Ranking *ranking = g_new (Ranking, 1);

  *ranking = (Ranking){ ps_layout_ref (layout), g_new (PsKeyed, layout->blocks->len) };
  for (guint i = 0; i < layout->blocks->len; i++)
    ranking->sorted[i] = (PsKeyed){ -ps_block_top (ps_layout_block (layout, i)), i };
  ps_sort_keyed (ranking->sorted, layout->blocks->len);
  return ranking;
}

static const PsBlock *
ranked (const Ranking *ranking, guint i)
{
  return ps_layout_block (ranking->layout, ranking->sorted[i].index);
}

/* The rows of a block that end at or below @cut. */
static int64_t
rows_kept (const PsBlock *block, PsLength cut)
{
  return CLAMP ((cut - block->y) / block->height, 0, block->rows);
}

/* The lowest cut that at most @most copies reach above. */
static PsLength
find_cut (const Ranking *ranking, int64_t most)
{
  PsLength low = 0, high = ps_block_top (ranked (ranking, 0));

  while (low < high)
    {
      PsLength cut = (low + high) / 2;
      int64_t above = 0;

      for (guint i = 0;
           i < ranking->layout->blocks->len && above <= most && -ranking->sorted[i].key > cut; i++)
        above += (ranked (ranking, i)->rows - rows_kept (ranked (ranking, i), cut))
                 * ranked (ranking, i)->columns;
      if (above > most)
        low = cut + 1;
      else
        high = cut;
    }
  return low;
}

/* The outline of what stays, in pitches. Blocks past the first @n count as one level floor. */
static GArray *
outline (const Ranking *ranking, guint n, PsLength cut, const Problem *problem)
{
  g_autofree PsLength *edges = g_new0 (PsLength, 2 * n + 1);
  PsLength level = n < ranking->layout->blocks->len ? ps_block_top (ranked (ranking, n)) : 0;
  guint n_edges;

  for (guint i = 0; i < n; i++)
    {
      edges[2 * i] = ranked (ranking, i)->x / problem->pitch[0];
      edges[2 * i + 1] = ps_block_right (ranked (ranking, i)) / problem->pitch[0];
    }

  g_autofree guint *ranks = ps_rank_lengths (edges, 2 * n + 1, &n_edges);
  g_autofree Ledge *ledges = g_new (Ledge, n_edges);
  GArray *floor = g_array_new (FALSE, FALSE, sizeof (Ledge));

  for (guint i = 0; i <= 2 * n; i++)
    ledges[ranks[i]] = (Ledge){ edges[i], level / problem->pitch[1] };
  for (guint i = 0; i < n; i++)
    {
      const PsBlock *block = ranked (ranking, i);
      int64_t rows = rows_kept (block, cut);
      PsLength top = (block->y + rows * block->height) / problem->pitch[1];

      for (guint k = ranks[2 * i]; rows > 0 && k < ranks[2 * i + 1]; k++)
        ledges[k].y = MAX (ledges[k].y, top);
    }
  for (guint k = 0; k < n_edges && ledges[k].x < problem->width; k++)
    if (k == 0 || ledges[k].y != ledges[k - 1].y)
      g_array_append_val (floor, ledges[k]);
  return floor;
}

static Problem *
lift (const Board *board, const Ranking *ranking, PsLength cut)
{
  g_autoptr (GArray) lots = g_array_new (FALSE, FALSE, sizeof (Lot));

  for (guint i = 0; i < ranking->layout->blocks->len && -ranking->sorted[i].key > cut; i++)
    {
      const PsBlock *block = ranked (ranking, i);
      Lot lot = { block->item, (block->rows - rows_kept (block, cut)) * block->columns };

      g_array_append_val (lots, lot);
    }
  return lots->len == 0
             ? NULL
             : ps_problem_of_lots (board->instance, board->pitch, (Lot *) lots->data, lots->len);
}

static PsLayout *
put_back (const PsLayout *old, PsLength cut, const Problem *lifted, const Spot *spots)
{
  PsLayout *layout = ps_layout_new (old->instance);

  for (guint i = 0; i < old->blocks->len; i++)
    {
      PsBlock block = *ps_layout_block (old, i);

      block.rows = rows_kept (&block, cut);
      if (block.rows > 0)
        g_array_append_val (layout->blocks, block);
    }
  ps_problem_place (lifted, spots, layout);
  return layout;
}

static int64_t
repack_above (Lane *lane, const Ranking *ranking, PsLength cut)
{
  g_autoptr (Problem) lifted = lift (lane->board, ranking, cut);

  if (lifted == NULL)
    return 0;

  guint seen = (guint) MIN (ranking->layout->blocks->len, 3 * lifted->copies + 200);
  g_autoptr (GArray) floor = outline (ranking, seen, cut, lifted);
  g_autoptr (OrderSearch) search
      = ps_order_search_new (lifted, (Ledge *) floor->data, floor->len, lane->random);
  g_autofree Spot *spots = NULL;
  PsLength ceiling = problem_room (lifted, ps_block_top (ranked (ranking, 0))) - 1;
  int64_t work = MIN (50 * TRIES * lifted->copies, MOST_WORK);

  while (search->skyline->work < 4 * work && problem_height (lifted, ceiling + 1) > cut
         && ps_order_search_run (search, ceiling, work, lane->run))
    {
      g_free (spots);
      spots = g_memdup2 (search->skyline->spots, lifted->copies * sizeof *spots);
      ceiling = ps_problem_top (lifted, spots) - 1;
    }
  if (spots != NULL)
    ps_board_offer (lane->board, put_back (ranking->layout, cut, lifted, spots),
                    (Credit){ BY_TOP_REPACKING, lifted->copies });
  return search->skyline->work + 200 * (int64_t) seen;
}

int64_t
ps_top_turn (Lane *lane)
{
  g_autoptr (PsLayout) best = ps_board_best (lane->board);
  int64_t work = 0;

  if (lane->state == NULL || ((Ranking *) lane->state)->layout != best)
    {
      g_clear_pointer (&lane->state, free_ranking);
      lane->state = rank_blocks (best);
      lane->free_state = free_ranking;
      work = WORK_PER_BLOCK * (int64_t) best->blocks->len;
    }

  double range = (double) MIN (best->instance->copies, MOST_LIFTED) / FEWEST_LIFTED;
  int64_t most = (int64_t) (FEWEST_LIFTED * pow (range, g_rand_double (lane->random)));

  return work + repack_above (lane, lane->state, find_cut (lane->state, most));
}
