/* The exact searches are asked whether one height is enough. A search that does not answer within
 * its allowance is asked again later with a larger one; one that refutes a height is next asked
 * about a height further above the bound. */
#include "algorithms/auto/columns.h"
#include "algorithms/auto/methods.h"
#include "algorithms/exact/fit.h"
#include "algorithms/parameterized/corner.h"

#define FIRST_ALLOWANCE 200000
#define WORK_PER_STAIRCASE_NODE 120
#define MOST_SUM_WORDS 64
#define WORK_PER_STAIRCASE 30000
#define WORK_PER_CORNER_NODE 100

typedef struct
{
  int64_t allowance;
  PsLength stride; /* in pitches */
  bool from_above; /* this question is about the highest open height */
} Asking;

static PsStatus
ask_staircase (Lane *lane, PsLength room, Effort *effort, Spot *spots)
{
  const Problem *problem = lane->board->problem;

  g_autoptr (PsInstanceRef) kinds = ps_problem_instance (problem);
  int64_t words = MIN ((problem->width + room) / 64 + 1, MOST_SUM_WORDS);
  int64_t node_work = WORK_PER_STAIRCASE_NODE + problem->copies * words / 2;
  g_autoptr (PsLayout) layout
      = ps_fit (kinds, kinds->width, room * problem->pitch[PS_AXIS_Y], PS_FIT_DEFAULTS,
                effort->work_limit / node_work + 1, effort->run);

  effort->nodes = layout->nodes;
  effort->work = WORK_PER_STAIRCASE + layout->nodes * node_work;
  lane->finished
      = layout->status == PS_STATUS_UNKNOWN && layout->nodes == 0 && !ps_run_stopped (lane->run);
  for (guint i = 0; i < layout->blocks->len; i++)
    {
      const PsBlock *block = ps_layout_block (layout, i);

      spots[i] = (Spot){ { block->x / problem->pitch[0], block->y / problem->pitch[1] },
                         block->item,
                         block->rotated };
    }
  return layout->status;
}

static PsStatus
ask_columns (Lane *lane, PsLength room, Effort *effort, Spot *spots)
{
  g_autoptr (Container) container = ps_container_new (lane->board->problem, room);

  lane->finished = container == NULL;
  if (container == NULL)
    return PS_STATUS_UNKNOWN;

  PsStatus status = ps_search_columns (container, lane->variant == BY_ROWS ? PS_AXIS_Y : PS_AXIS_X,
                                       effort, spots);
  effort->work += container->work;
  return status;
}

static PsStatus
ask_about_boxes (Lane *lane, PsLength height, Effort *effort)
{
  g_autoptr (PsLayout) layout = ps_corner_fit (
      lane->board->instance, height, effort->work_limit / WORK_PER_CORNER_NODE, effort->run);
  PsStatus status = ps_layout_exists (layout) ? PS_STATUS_FEASIBLE : layout->status;

  effort->nodes = layout->nodes;
  effort->work = layout->nodes * WORK_PER_CORNER_NODE;
  lane->finished = status == PS_STATUS_UNKNOWN && layout->nodes == 0 && !ps_run_stopped (lane->run);
  if (status == PS_STATUS_FEASIBLE)
    ps_board_offer (lane->board, g_steal_pointer (&layout), (Credit){ BY_CORNERS, effort->nodes });
  return status;
}

static PsStatus
ask_about_rectangles (Lane *lane, PsLength height, Effort *effort)
{
  const Problem *problem = lane->board->problem;
  g_autofree Spot *spots = g_new (Spot, problem->copies);
  PsStatus status = (lane->variant == BY_STAIRCASE ? ask_staircase : ask_columns) (
      lane, problem_room (problem, height), effort, spots);

  if (status == PS_STATUS_FEASIBLE)
    ps_board_offer_spots (lane->board, spots, (Credit){ lane->variant, effort->nodes });
  return status;
}

PsLength
ps_stride_into (const Board *board, Range range, PsLength *stride)
{
  *stride = MIN (*stride, (range.high - range.low) / board->pitch[PS_AXIS_Y] + 1);
  return range.low + (*stride - 1) * board->pitch[PS_AXIS_Y];
}

/* The column searches cope with waste, so they are also asked just below the best layout. */
static void
note_no_answer (Asking *asking, Method method, bool at_the_top)
{
  asking->from_above = !at_the_top && (method == BY_COLUMNS || method == BY_ROWS);
  if (asking->from_above)
    return;
  asking->allowance = 2 * MIN (asking->allowance, G_MAXINT64 / 4);
  asking->stride = (asking->stride + 1) / 2;
}

int64_t
ps_question_turn (Lane *lane)
{
  Board *board = lane->board;
  Range range = ps_board_range (board);
  if (range.low > range.high)
    return 0;
  if (lane->state == NULL)
    {
      lane->state = g_memdup2 (&(Asking){ FIRST_ALLOWANCE, 1 }, sizeof (Asking));
      lane->free_state = g_free;
    }

  Asking *asking = lane->state;
  Effort effort = { lane->run, MIN (asking->allowance, board->work_limit) };
  PsLength height
      = asking->from_above ? range.high : ps_stride_into (board, range, &asking->stride);

  ps_lane_ask (lane, height);

  PsStatus status = (lane->variant == BY_CORNERS ? ask_about_boxes
                                                 : ask_about_rectangles) (lane, height, &effort);
  ps_board_count_nodes (board, effort.nodes);
  if (status == PS_STATUS_INFEASIBLE)
    {
      ps_board_prove (board, height + 1, (Credit){ lane->variant, effort.nodes });
      asking->stride = 4 * MIN (asking->stride, PS_LENGTH_MAX);
    }
  else if (status == PS_STATUS_UNKNOWN && !ps_run_stopped (lane->run))
    note_no_answer (asking, lane->variant, height == range.high);
  return effort.work;
}
