/* Whose turn it is. */
#include "algorithms/auto/board.h"

#define REST_MICROSECONDS 2000
#define WORK_PER_TURN 1000

void
ps_board_add_lane (Board *board, int64_t (*turn) (Lane *lane), double share, guint variant,
                   int64_t delay)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  Lane *lane = g_new (Lane, 1);

  *lane = (Lane){ turn,
                  share,
                  variant,
                  board,
                  g_rand_new_with_seed (board->seed * 1009 + board->lanes->len),
                  ps_run_new (),
                  .spent = delay };
  g_ptr_array_add (board->lanes, lane);
}

static Lane *
claim_lane (Board *board)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);
  Lane *next = NULL;

  if (board_halted (board) || board->work >= board->work_limit)
    return NULL;
  for (guint i = 0; i < board->lanes->len; i++)
    {
      Lane *lane = g_ptr_array_index (board->lanes, i);

      if (!lane->busy && !lane->finished
          && (next == NULL
              || (double) lane->spent / lane->share < (double) next->spent / next->share))
        next = lane;
    }
  if (next == NULL)
    return NULL;
  if (ps_run_stopped (next->run))
    {
      ps_run_unref (next->run);
      next->run = ps_run_new ();
    }
  next->busy = true;
  return next;
}

bool
ps_board_take_turn (Board *board)
{
  while (ps_run_is_waiting (board->watched) && !board_halted (board))
    g_usleep (REST_MICROSECONDS);

  Lane *lane = claim_lane (board);
  if (lane == NULL)
    return false;

  int64_t work = lane->turn (lane) + WORK_PER_TURN;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&board->lock);

  lane->spent += work;
  lane->busy = false;
  lane->question = 0;
  board->work += work;
  return true;
}
