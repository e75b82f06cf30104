/* The methods, each in its own file. Those that take a lane are its turn. */
#pragma once

#include "algorithms/auto/board.h"

/* starts.c. Offers @start, unless it is NULL or faulty. */
void ps_offer_start (Board *board, const PsLayout *start);

/* These two offer a first layout, and add lanes for more. The second is in boxes.c. */
void ps_start_on_rectangles (Board *board);
void ps_start_on_boxes (Board *board);

/* Whether @layout is a valid one of @instance, in its strip. */
bool ps_is_sound_start (const PsInstance *instance, const PsLayout *layout);

/* shelves.c. Next-fit shelves of blocks, whatever the counts. NULL if they pass PS_LENGTH_MAX. */
PsLayout *ps_shelve_blocks (const PsInstance *instance);

/* order-search.c, top.c */
int64_t ps_order_turn (Lane *lane);
int64_t ps_top_turn (Lane *lane);

/* pouring.c. It applies where some kinds, the first so many, are far larger than the rest. */
guint ps_count_large_kinds (const Problem *problem);
int64_t ps_pouring_turn (Lane *lane);

/* stacks.c. Sets the board's problem and its stacks, and proves what follows from them. */
void ps_study_stacks (Board *board);

/* dual-functions.c */
int64_t ps_dual_functions_turn (Lane *lane);

/* configurations.c. Its work is an estimate, for a problem on which it may pay. */
bool ps_configurations_may_pay (const Problem *problem);
int64_t ps_configurations_work (const Problem *problem);
int64_t ps_configurations_turn (Lane *lane);

/* questions.c. The exact search that the lane's variant names, which is a Method. */
int64_t ps_question_turn (Lane *lane);

/* The height @stride pitches into the @range, counting from 1. A longer @stride is cut to fit. */
PsLength ps_stride_into (const Board *board, Range range, PsLength *stride);

/* largest.c */
int64_t ps_largest_turn (Lane *lane);

/* portfolio.c. Runs all that suit the instance on @threads threads, until the board halts. */
void ps_run_portfolio (Board *board, const PsLayout *start, guint threads);

/* repack.c. Moves only job->loose of job->start, on this thread, within both limits. */
PsLayout *ps_repack (const PsJob *job, PsRun *run, double seconds, int64_t work_limit);
