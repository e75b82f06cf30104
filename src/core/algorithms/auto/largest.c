/* If the largest items alone do not fit a height, nothing does, and they are far fewer to search
 * through (Clautiaux, Carlier and Moukrim, 2007). Kinds join one by one for as long as they fit. */
#include "algorithms/auto/columns.h"
#include "algorithms/auto/methods.h"
#include "algorithms/auto/order-search.h"

#define FIRST_ALLOWANCE 50000
#define MOST_COPIES 32

typedef struct
{
  guint n_kinds;
  int64_t allowance;
  PsLength stride; /* in pitches: it grows while heights are refuted */
} Largest;

static PsStatus
decide (Lane *lane, const Problem *part, PsLength room, Effort *effort)
{
  g_autoptr (OrderSearch) search = ps_order_search_new (part, &(Ledge){ 0, 0 }, 1, lane->random);
  bool fits = ps_order_search_run (search, room, effort->work_limit / 2, lane->run);
  g_autoptr (Container) container = fits ? NULL : ps_container_new (part, room);
  PsStatus status = fits ? PS_STATUS_FEASIBLE : PS_STATUS_UNKNOWN;
  int64_t allowance = effort->work_limit;
  Spot spots[MOST_COPIES];

  effort->work = search->skyline->work + (container != NULL ? container->work : 0);
  for (PsAxis axis = 0; axis < 2 && container != NULL && status == PS_STATUS_UNKNOWN; axis++)
    {
      effort->work_limit = effort->work + allowance;
      status = ps_search_columns (container, axis, effort, spots);
    }
  return status;
}

int64_t
ps_largest_turn (Lane *lane)
{
  Board *board = lane->board;
  Range range = ps_board_range (board);

  if (range.low > range.high)
    return 0;
  if (lane->state == NULL)
    {
      lane->state = g_memdup2 (&(Largest){ 1, FIRST_ALLOWANCE, 1 }, sizeof (Largest));
      lane->free_state = g_free;
    }

  Largest *s = lane->state;
  Problem part = ps_problem_part (board->problem, 0, MIN (s->n_kinds, board->problem->n_kinds));
  Effort effort = { lane->run, MIN (s->allowance, board->work_limit) };
  PsLength height = ps_stride_into (board, range, &s->stride);

  lane->finished = part.n_kinds == board->problem->n_kinds || part.copies > MOST_COPIES;
  if (lane->finished)
    return 0;
  ps_lane_ask (lane, height);

  PsStatus status = decide (lane, &part, problem_room (board->problem, height), &effort);
  ps_board_count_nodes (board, effort.nodes);
  if (status == PS_STATUS_INFEASIBLE)
    ps_board_prove (board, height + 1, (Credit){ BY_LARGEST, part.copies });
  if (status == PS_STATUS_UNKNOWN)
    s->allowance = 2 * MIN (s->allowance, G_MAXINT64 / 8);
  s->n_kinds += status == PS_STATUS_FEASIBLE && height == range.low;
  s->stride = status == PS_STATUS_INFEASIBLE ? 4 * s->stride : (s->stride + 3) / 4;
  return effort.work;
}
