/* The option `spacing`, which every algorithm for rectangles in a strip has without knowing of it.
 */
#pragma once

#include "algorithms/algorithm.h"

/* The algorithm's own options, followed by `spacing` where that applies. The table lives for ever.
 */
const PsOption *ps_algorithm_options (const PsAlgorithm *algorithm);

/* The job's spacing, or 0. */
PsRatio ps_job_spacing (const PsJob *job);

/* A job for the items grown by the spacing, with what it points to. */
typedef struct
{
  PsJob job;
  PsOptions *options;
  PsLayout *start;
} PsGrownJob;

/* Also sets @run to show the items at their true size. Clear @grown whether or not this succeeds.
 */
bool ps_grown_job_init (PsGrownJob *grown, const PsJob *job, PsRun *run, GError **error);
void ps_grown_job_clear (PsGrownJob *grown);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (PsGrownJob, ps_grown_job_clear)
