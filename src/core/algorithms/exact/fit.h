/* Do these items fit a container of a given size? The staircase search, with nothing told. */
#pragma once

#include "trace/run.h"

/* The most copies that a search takes. */
#define PS_FIT_MAX_COPIES 4000

typedef enum
{
  PS_BRANCH_STAIRCASE,   /* at every corner; spare area is filled with unit squares */
  PS_BRANCH_BOTTOM_LEFT, /* at the lowest corner; only where no area is spare */
  PS_BRANCH_ABANDONING,  /* at every corner, giving up the space that an item shuts in */
} PsBranching;

typedef enum
{
  PS_DP_ADAPTIVE,
  PS_DP_ALWAYS,
  PS_DP_OFF,
} PsDpCut;

/* Any choice gives the same answer, sooner or later. */
typedef struct
{
  PsBranching branching;
  PsDpCut dp_cut;
  bool lp_cut; /* it frees all that GLPK holds for the calling thread */
  bool stair_limit;
  bool position_lists;
  bool dead_ends;
  bool corner_rule;   /* (I) */
  bool fit_rule;      /* (II) */
  bool symmetry_rule; /* (III) */
} PsFitRules;

#define PS_FIT_DEFAULTS                                                                            \
  ((PsFitRules){ PS_BRANCH_ABANDONING, PS_DP_ADAPTIVE, false, true, true, true, true, true, true })

/* Packs the rectangles of @instance into @width × @height, in grid units, whatever its own strip.
 * The status of the result is "feasible", with placements; "infeasible", which is proven; or
 * "unknown", once @run is stopped, after @node_limit nodes, or where the copies are too many or a
 * side passes 2³⁰ pitches. Its nodes are set. @node_limit may be 0 and @run NULL.
 *
 * Any thread may call it: of @run it uses only ps_run_stopped(). Its table takes up to 32 MB. */
PsLayout *ps_fit (const PsInstance *instance, PsLength width, PsLength height, PsFitRules rules,
                  int64_t node_limit, const PsRun *run);
