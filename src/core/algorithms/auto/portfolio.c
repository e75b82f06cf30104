/* Which methods suit an instance, and what share of the work each gets. */
#include "algorithms/auto/columns.h"
#include "algorithms/auto/methods.h"
#include "algorithms/auto/skyline.h"
#include "algorithms/exact/fit.h"

#define MOST_ORDERED_COPIES 100000
#define MOST_DUAL_KINDS 20000
/* In copies: where proofs are likely, and where the top is a small part of the layout. */
#define FEW_COPIES 32
#define FEW_FOR_A_PERFECT_PACKING 60
#define MANY_COPIES 150

static void
add_layout_lanes (Board *board, guint threads)
{
  const Problem *problem = board->problem;
  bool whole = problem != NULL && problem->n_kinds <= MOST_SKYLINE_KINDS
               && problem->copies <= MOST_ORDERED_COPIES;
  guint lanes = MAX (threads, 2);

  if (problem != NULL && ps_count_large_kinds (problem) > 0)
    ps_board_add_lane (board, ps_pouring_turn, problem->copies > MANY_COPIES ? 16 : 2, 0, 0);
  for (guint i = 0; whole && i < lanes; i++)
    ps_board_add_lane (board, ps_order_turn, 8.0 / lanes, i, 0);
  for (guint i = 0; i < (whole ? 1 : MIN (threads, 2)); i++)
    ps_board_add_lane (board, ps_top_turn, board->instance->copies > MANY_COPIES ? 4 : 1, i, 0);
}

static void
add_bound_lanes (Board *board)
{
  const Problem *problem = board->problem;

  if (problem->n_kinds <= MOST_DUAL_KINDS && problem->copies <= G_MAXINT)
    ps_board_add_lane (board, ps_dual_functions_turn, 1, 0, 0);

  /* The LP cannot be cut short and resumed, so it waits until it is a small part of the work. */
  if (ps_configurations_may_pay (problem))
    ps_board_add_lane (board, ps_configurations_turn, 8, 0, ps_configurations_work (problem));
}

static void
add_exact_lanes (Board *board)
{
  const Problem *problem = board->problem;
  bool few = problem->copies <= FEW_COPIES;
  bool perfect = problem->copies <= FEW_FOR_A_PERFECT_PACKING
                 && problem->area == (PsArea) problem->width * problem_room (problem, board->bound);

  ps_board_add_lane (board, ps_largest_turn, few ? 4 : 0.5, 0, 0);
  if (problem->copies <= PS_FIT_MAX_COPIES)
    ps_board_add_lane (board, ps_question_turn, perfect ? 16 : few ? 2 : 0.5, BY_STAIRCASE, 0);
  if (problem->copies <= MOST_COLUMN_COPIES)
    {
      ps_board_add_lane (board, ps_question_turn, few ? 6 : 0.25, BY_COLUMNS, 0);
      ps_board_add_lane (board, ps_question_turn, few ? 3 : 0.25, BY_ROWS, 0);
    }
}

static void
prepare_rectangles (Board *board, guint threads)
{
  ps_start_on_rectangles (board);
  ps_study_stacks (board);
  if (board_halted (board))
    return;
  add_layout_lanes (board, threads);
  if (board->problem != NULL)
    {
      add_bound_lanes (board);
      add_exact_lanes (board);
    }
}

static gpointer
take_turns (gpointer board)
{
  while (ps_board_take_turn (board))
    continue;
  return NULL;
}

void
ps_run_portfolio (Board *board, const PsLayout *start, guint threads)
{
  g_autoptr (GPtrArray) others = g_ptr_array_new ();

  ps_offer_start (board, start);
  if (board->instance->n_depths > 0)
    ps_start_on_boxes (board);
  else
    prepare_rectangles (board, threads);

  for (guint i = 1; i < threads && !board_halted (board); i++)
    g_ptr_array_add (others, g_thread_new ("auto", take_turns, board));
  take_turns (board);
  for (guint i = 0; i < others->len; i++)
    g_thread_join (g_ptr_array_index (others, i));
}
