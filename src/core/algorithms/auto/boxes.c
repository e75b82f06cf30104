/* Three and more dimensions: the corner-point search, with an allowance that doubles each turn. */
#include "algorithms/auto/methods.h"
#include "algorithms/parameterized/corner.h"

#define FIRST_NODES 4000
#define MOST_DOUBLINGS 36
#define WORK_PER_NODE 100

static int64_t
offer_boxes (Board *board, int64_t node_limit, const PsRun *run)
{
  PsLayout *layout = ps_corner_strip (board->instance, node_limit, run);
  Credit credit = { node_limit > 1 ? BY_CORNERS : BY_BOX_ORDERS, layout->nodes };
  PsRatio bound = layout->lower_bound;

  ps_board_count_nodes (board, layout->nodes);
  if (ps_layout_exists (layout))
    ps_board_offer (board, layout, credit);
  else
    ps_layout_unref (layout);
  ps_board_prove (board, bound.num * (board->instance->scale / bound.den), credit);
  return credit.count;
}

/* The lane's variant counts its turns. A search that ends short of its allowance has no more to do.
 */
static int64_t
descend (Lane *lane)
{
  int64_t limit = (int64_t) FIRST_NODES << lane->variant++;
  int64_t nodes = offer_boxes (lane->board, limit, lane->run);

  lane->finished = nodes < limit / 2 || lane->variant == MOST_DOUBLINGS;
  return WORK_PER_NODE * nodes;
}

void
ps_start_on_boxes (Board *board)
{
  offer_boxes (board, 1, board->halt);
  if (board->best == NULL)
    return;
  ps_board_add_lane (board, descend, 1, 0, 0);
  ps_board_add_lane (board, ps_question_turn, 1, BY_CORNERS, 0);
}
