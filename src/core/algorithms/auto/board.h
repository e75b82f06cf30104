/* What the threads share: the best layout, the lower bound, and the news of both.
 *
 * A *lane* is one method with its state. A thread takes the lane that is furthest behind its share
 * of the work, and gives it one turn. Work is counted, never timed, so one thread always takes the
 * same turns. A unit is very roughly a nanosecond. */
#pragma once

#include "algorithms/algorithm.h"
#include "algorithms/auto/problem.h"

typedef enum
{
  BY_START,
  BY_GREEDY, /* @name is the algorithm's, here and for the next two */
  BY_UNTURNED,
  BY_SPECIAL_CASE,
  BY_SHELVES,
  BY_BOX_ORDERS,
  BY_ORDER_SEARCH,  /* @count orders were tried */
  BY_TOP_REPACKING, /* @count copies moved */
  BY_POURING,       /* @count copies are large */
  BY_STACKING,      /* @count items stack */
  BY_STACK_SUMS,
  BY_DUAL_FUNCTIONS,
  BY_CONFIGURATIONS,
  BY_LARGEST,   /* @count copies were searched */
  BY_STAIRCASE, /* from here on, @count nodes */
  BY_COLUMNS,
  BY_ROWS,
  BY_CORNERS,
  N_METHODS,
} Method;

typedef struct
{
  Method method;
  int64_t count;
  const char *name; /* marked with N_() */
} Credit;

typedef struct
{
  Credit credit;
  PsLayout *layout; /* NULL for a bound */
  PsLength height;
  double seconds;
} News;

typedef struct Board Board;
typedef struct Lane Lane;

struct Lane
{
  /* Works for a while, and returns how much. It must return soon after @run is stopped. */
  int64_t (*turn) (Lane *lane);
  double share;
  guint variant;

  Board *board;
  GRand *random;
  PsRun *run;
  gpointer state;
  GDestroyNotify free_state;
  bool finished; /* it has nothing more to give */

  /* Under the board's lock. */
  int64_t spent;
  bool busy;
  PsLength question; /* the height that this turn is about, or 0 */
};

/* The heights that are still worth asking about, in grid units. */
typedef struct
{
  PsLength low;
  PsLength high;
} Range;

struct Board
{
  const PsInstance *instance;
  PsLength pitch[2];
  PsRun *watched; /* only for its clock and its pauses */
  PsRun *halt;    /* stopped when the work must end */
  PsLength goal;  /* the one height that is asked about, or -1 */
  int64_t work_limit;
  guint32 seed;

  /* Set before the second thread starts. */
  Problem *problem; /* NULL for boxes, and where the items are too many to sort again */
  uint64_t *stacks; /* the heights above its base that items add up to, or NULL */

  GMutex lock;
  GCond changed;
  GPtrArray *lanes;
  PsLayout *best;
  PsLength height; /* of the best layout, or G_MAXINT64 */
  PsLength bound;
  GArray *news; /* not yet collected */
  int64_t work;
  int64_t nodes;
  bool closed; /* every thread is done */
};

void ps_board_init (Board *board, const PsJob *job, PsRun *watched, PsLength goal,
                    int64_t work_limit);
void ps_board_clear (Board *board);

/* Takes a valid @layout on the instance's grid, and keeps it if it is the lowest so far. */
void ps_board_offer (Board *board, PsLayout *layout, Credit credit);
void ps_board_offer_spots (Board *board, const Spot *spots, Credit credit);

/* Records a proof that no layout is lower than @bound. */
void ps_board_prove (Board *board, PsLength bound, Credit credit);

void ps_board_count_nodes (Board *board, int64_t nodes);

/* Empty, with low > high, once the question is settled. */
Range ps_board_range (Board *board);

/* A new reference, or NULL. */
PsLayout *ps_board_best (Board *board);

/* Ends the work, on every thread. */
void ps_board_halt (Board *board);

static inline bool
board_halted (const Board *board)
{
  return ps_run_stopped (board->halt);
}

/* Returns the news, which own their layouts, after waiting a few milliseconds for some. */
GArray *ps_board_collect (Board *board, bool *closed);
void ps_board_close (Board *board);

/* lanes.c. @delay is the work that the lane counts as having done already. */
void ps_board_add_lane (Board *board, int64_t (*turn) (Lane *lane), double share, guint variant,
                        int64_t delay);

/* Gives one lane a turn. Returns false when this thread has nothing more to do. */
bool ps_board_take_turn (Board *board);

/* Has the lane's run stopped as soon as another lane settles whether @height is enough. */
void ps_lane_ask (Lane *lane, PsLength height);
