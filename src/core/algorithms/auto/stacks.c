/* Bounds from stacks of items. */
#include "algorithms/auto/methods.h"
#include "algorithms/sums.h"
#include "model/bounds.h"

#define MOST_ITEMS 120000
#define MOST_SUM_WORK 2000000

static uint64_t *
list_stacks (const Problem *problem, PsLength room)
{
  if ((PsArea) (room / 64 + 1) * (problem->copies + 1) > MOST_SUM_WORK)
    return NULL;

  int words = sums_words ((int) room);
  uint64_t *sums = g_new (uint64_t, words);

  sums_start (sums, words);
  for (const Kind *kind = problem->kinds; kind < problem->kinds + problem->n_kinds; kind++)
    for (int64_t i = 0; i < kind->count; i++)
      sums_add (sums, words, (int) MIN (kind->side[0][PS_AXIS_Y], room + 1),
                (int) MIN (kind->side[1][PS_AXIS_Y], room + 1));
  return sums;
}

/* An item that shares a row with nothing cuts the layout in two, and the parts can change places.
 * So it may as well lie at the bottom, and the bounds of the rest apply on top of it. */
static PsLength
bound_above_stack (const Problem *problem)
{
  if (problem->n_kinds == 0 || problem->base == 0)
    return problem_height (problem, 0);

  g_autoptr (PsInstanceRef) rest = ps_problem_instance (problem);
  return problem_height (problem, 0) + (rest != NULL ? ps_lower_bounds (rest).best : 0);
}

void
ps_study_stacks (Board *board)
{
  if (board->instance->n_items > MOST_ITEMS || board_halted (board))
    return;

  Problem *problem = ps_problem_new (board->instance, board->pitch);
  Credit credit = { BY_STACKING };

  for (guint i = 0; i < problem->stacked->len; i++)
    credit.count += g_array_index (problem->stacked, PsBlock, i).rows;
  ps_board_prove (board, bound_above_stack (problem), credit);

  g_autoptr (PsLayout) best = ps_board_best (board);
  uint64_t *stacks = list_stacks (problem, problem_room (problem, ps_layout_height (best)));

  g_mutex_lock (&board->lock);
  board->problem = problem;
  board->stacks = stacks;
  g_mutex_unlock (&board->lock);
  if (problem->n_kinds == 0)
    ps_board_offer_spots (board, NULL, credit);
  ps_board_prove (board, 0, credit);
}
