#include "algorithms/auto/board.h"

#include "algorithms/sums.h"
#include "model/bounds.h"

#define COLLECT_MICROSECONDS 4000

static void
free_lane (gpointer data)
{
  Lane *lane = data;

  if (lane->state != NULL)
    lane->free_state (lane->state);
  g_rand_free (lane->random);
  ps_run_unref (lane->run);
  g_free (lane);
}

static void
clear_news (gpointer data)
{
  g_clear_pointer (&((News *) data)->layout, ps_layout_unref);
}

static GArray *
no_news (void)
{
  GArray *news = g_array_new (FALSE, FALSE, sizeof (News));

  g_array_set_clear_func (news, clear_news);
  return news;
}

void
ps_board_init (Board *board, const PsJob *job, PsRun *watched, PsLength goal, int64_t work_limit)
{
  const PsInstance *instance = job->instance;

  *board = (Board){ instance,
                    { ps_instance_pitch (instance, PS_AXIS_X),
                      ps_instance_pitch (instance, PS_AXIS_Y) },
                    watched,
                    ps_run_new (),
                    goal,
                    work_limit,
                    job->seed,
                    .lanes = g_ptr_array_new_with_free_func (free_lane),
                    .height = G_MAXINT64,
                    .bound = ps_lower_bounds (instance).best,
                    .news = no_news () };
  g_mutex_init (&board->lock);
  g_cond_init (&board->changed);
  if (goal >= 0 && board->bound > goal)
    ps_run_interrupt (board->halt);
}

void
ps_board_clear (Board *board)
{
  g_ptr_array_unref (board->lanes);
  g_array_unref (board->news);
  g_clear_pointer (&board->best, ps_layout_unref);
  g_clear_pointer (&board->problem, ps_problem_free);
  g_free (board->stacks);
  ps_run_unref (board->halt);
  g_cond_clear (&board->changed);
  g_mutex_clear (&board->lock);
}

static Range
open_range (const Board *board)
{
  PsLength pitch = board->pitch[PS_AXIS_Y];
  PsLength high = board->goal >= 0 ? MIN (board->goal, board->height - 1) : board->height - 1;

  high -= high % pitch;
  if (board->goal >= 0 && board->height <= board->goal)
    return (Range){ 1, 0 };
  if (board->stacks != NULL && high >= board->bound)
    high = problem_height (board->problem, sums_at_most (board->stacks, (unsigned) problem_room (
                                                                            board->problem, high)));
  return (Range){ board->goal >= 0 ? MAX (board->bound, high) : board->bound, high };
}

static void
interrupt_needless_turns (Board *board)
{
  Range range = open_range (board);

  if (range.low > range.high)
    ps_run_interrupt (board->halt);
  for (guint i = 0; i < board->lanes->len; i++)
    {
      Lane *lane = g_ptr_array_index (board->lanes, i);

      if (board_halted (board)
          || (lane->question > 0
              && (lane->question < board->bound || lane->question >= board->height)))
        ps_run_interrupt (lane->run);
    }
}

static void
announce (Board *board, Credit credit, PsLayout *layout, PsLength height)
{
  News news = { credit, layout, height, ps_run_seconds (board->watched) };

  g_array_append_val (board->news, news);
}

/* Dropped as far as it goes, a layout is as high as some stack of its items. */
static void
skip_to_a_stack (Board *board)
{
  PsLength bound = board->bound;

  while (board->stacks != NULL && bound < board->height
         && !sums_has (board->stacks, (unsigned) problem_room (board->problem, bound)))
    bound += board->pitch[PS_AXIS_Y];
  if (bound > board->bound)
    announce (board, (Credit){ BY_STACK_SUMS }, NULL, bound);
  board->bound = bound;
}

/* A layout stays valid when it is rounded down to a grid that all its sides lie on. */
static void
snap_to_pitch (const Board *board, PsLayout *layout)
{
  for (guint i = 0; (board->pitch[0] > 1 || board->pitch[1] > 1) && i < layout->blocks->len; i++)
    {
      PsBlock *block = ps_layout_block (layout, i);

      block->x -= block->x % board->pitch[PS_AXIS_X];
      block->y -= block->y % board->pitch[PS_AXIS_Y];
    }
}

void
ps_board_offer (Board *board, PsLayout *layout, Credit credit)
{
  snap_to_pitch (board, layout);

  g_autoptr (PsLayout) offered = layout;
  PsLength height = ps_layout_height (offered);
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);

  if (height >= board->height)
    return;
  g_clear_pointer (&board->best, ps_layout_unref);
  board->best = ps_layout_ref (offered);
  board->height = height;
  announce (board, credit, ps_layout_ref (offered), height);
  interrupt_needless_turns (board);
}

void
ps_board_offer_spots (Board *board, const Spot *spots, Credit credit)
{
  PsLayout *layout = ps_layout_new (board->instance);

  ps_problem_place (board->problem, spots, layout);
  ps_board_offer (board, layout, credit);
}

void
ps_board_prove (Board *board, PsLength bound, Credit credit)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  PsLength pitch = board->pitch[PS_AXIS_Y];

  if (bound > board->bound)
    {
      board->bound = (PsLength) ps_divide_up (bound, pitch) * pitch;
      announce (board, credit, NULL, board->bound);
    }
  skip_to_a_stack (board);
  interrupt_needless_turns (board);
}

void
ps_board_count_nodes (Board *board, int64_t nodes)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  board->nodes += nodes;
}

Range
ps_board_range (Board *board)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  return open_range (board);
}

PsLayout *
ps_board_best (Board *board)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  return board->best != NULL ? ps_layout_ref (board->best) : NULL;
}

void
ps_board_halt (Board *board)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);

  ps_run_interrupt (board->halt);
  interrupt_needless_turns (board);
}

GArray *
ps_board_collect (Board *board, bool *closed)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  GArray *news;

  if (!board->closed)
    g_cond_wait_until (&board->changed, &board->lock,
                       g_get_monotonic_time () + COLLECT_MICROSECONDS);
  news = board->news;
  board->news = no_news ();
  *closed = board->closed;
  return news;
}

void
ps_board_close (Board *board)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);

  board->closed = true;
  g_cond_broadcast (&board->changed);
}

void
ps_lane_ask (Lane *lane, PsLength height)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lane->board->lock);

  lane->question = height;
  interrupt_needless_turns (lane->board);
}
