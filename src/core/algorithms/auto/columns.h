/* An exact search that fixes one coordinate of every item first (Clautiaux, Carlier and Moukrim,
 * 2007; Côté, Dell'Amico and Iori, 2014). Its words are those for the x axis; along y it runs on
 * rows in just the same way. */
#pragma once

#include "algorithms/auto/container.h"
#include "trace/run.h"

#define MOST_COLUMN_COPIES 128

typedef struct
{
  const PsRun *run;
  int64_t work_limit;
  int64_t work;
  int64_t nodes;
} Effort;

static inline bool
effort_is_spent (const Effort *effort)
{
  return effort->work >= effort->work_limit || ps_run_stopped (effort->run);
}

/* An item that covers the columns from @start to @end. */
typedef struct
{
  int start;
  int end;
  int height;
  int y;
  int piece;
  int pose;
} Bar;

/* columns.c. "feasible", with a spot for each copy; "infeasible"; or "unknown" once the effort is
 * spent. */
PsStatus ps_search_columns (const Container *container, PsAxis axis, Effort *effort, Spot *spots);

/* hoist.c. Looks for a y for each of @n bars, listed by rising start, that keeps them apart and
 * under @ceiling. False is a proof that there is none, unless the effort is spent. */
bool ps_hoist_bars (Bar *bars, int n, int ceiling, Effort *effort);
