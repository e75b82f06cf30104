#include "algorithms/kerf.h"

#include "algorithms/telling.h"
#include "model/bounds.h"
#include "model/spacing.h"
#include "trace/still.h"

#include <glib/gi18n-lib.h>

bool
ps_algorithm_accepts (const PsAlgorithm *algorithm, const PsInstance *instance, GError **error)
{
  if (instance->n_depths > 0 && !algorithm->any_dimension)
    {
      ps_fail (error, PS_ERROR_REFUSED,
               _ ("%s packs rectangles, but these items have %u dimensions"), _ (algorithm->name),
               instance->n_depths + 2);
      return ps_fail_at (error, instance->source, 0);
    }
  if (!algorithm->free_width && !ps_instance_fits_strip (instance, error))
    return false;
  if (algorithm->accepts != NULL && instance->n_items > 0 && !algorithm->accepts (instance, error))
    return ps_fail_at (error, instance->source, 0);
  return true;
}

static void
tell_opening (PsTeller *teller, const PsInstance *instance, PsBounds bounds)
{
  const char *reason = bounds.best == bounds.area
                           ? N_ ("the items' area alone fills the strip that high")
                       : bounds.best == bounds.tallest
                           ? N_ ("the tallest item is that tall")
                           : N_ ("the items too wide to stand side by side stack up that high");

  ps_tell_condition (teller, PS_VERDICT_NOTE, PS_TEXT ("Area over width, rounded up"),
                     PS_FORMULA ("{0}", ps_length (bounds.area)));
  ps_tell_condition (teller, PS_VERDICT_NOTE, PS_TEXT ("Tallest item"),
                     PS_FORMULA ("{0}", ps_length (bounds.tallest)));
  ps_tell_condition (teller, PS_VERDICT_NOTE, PS_TEXT ("Wide items, stacked"),
                     PS_FORMULA ("{0}", ps_length (bounds.wide)));
  ps_tell_waiting (teller, instance);
  ps_tell_key (teller);
  ps_tell_step (teller, 1, 0,
                /* Translators: {3} is a clause, such as “the tallest item is that tall”. */
                PS_PLURAL ("{0} item is to be packed as low as possible into a strip of width {1}. "
                           "No layout can be lower than {2}, because {3}.",
                           "{0} items are to be packed as low as possible into a strip of width "
                           "{1}. No layout can be lower than {2}, because {3}.",
                           ps_count (instance->copies), ps_length (instance->width),
                           ps_length (bounds.best), ps_word (reason)));
  ps_tell_remove (teller, PS_LAYER_PANELS, 0);
}

typedef struct
{
  const PsJob *job;
  const PsLayout *layout;
  bool shown; /* the scene already has it */
} Closing;

/* With a spacing, the scene's instance may be on a finer grid than the layout's. */
static void
tell_result (PsTeller *teller, const PsLayout *layout)
{
  const PsInstance *shown = ps_teller_scene (teller)->instance;
  g_autoptr (PsLayout) moved
      = shown->scale != layout->instance->scale ? ps_layout_transfer (layout, shown, NULL) : NULL;

  ps_tell_still (teller, moved != NULL ? moved : layout);
}

static void
tell_closing (PsTeller *teller, gpointer data)
{
  const Closing *closing = data;
  g_autofree char *summary = ps_result_summary (closing->layout);
  guint last_line = 0;

  while (closing->job->algorithm->pseudo_code[last_line] != NULL)
    last_line++;
  if (!closing->shown)
    tell_result (teller, closing->layout);
  ps_tell_panels_of (teller, ps_teller_scene (closing->job->aside));

  ps_tell_visit (teller, PS_NONE);
  ps_tell_key (teller);
  ps_tell_step (teller, last_line, 0, PS_FORMULA ("{0}", ps_string (summary)));
}

static void
settle_status (PsLayout *layout, PsRun *run, bool free_width)
{
  PsRatio height = ps_layout_ratio (layout, ps_layout_height (layout));

  if (free_width)
    return;
  ps_run_raise_bound (run, layout->status == PS_STATUS_OPTIMAL ? height : layout->lower_bound);
  layout->lower_bound = ps_run_bound (run);
  if (layout->status == PS_STATUS_FEASIBLE && ps_ratio_compare (height, layout->lower_bound) == 0)
    layout->status = PS_STATUS_OPTIMAL;
}

static bool
verify (const PsLayout *layout, GError **error)
{
  if (!ps_layout_exists (layout))
    return true;

  g_autoptr (PsCheck) check = ps_check_layout (layout);
  if (check->faults->len > 0)
    return ps_fail (error, PS_ERROR_FAILED,
                    _ ("%s made a faulty layout, which is a bug in Packscope: %s"),
                    layout->algorithm, g_array_index (check->faults, PsFault, 0).message);
  if (layout->container[PS_AXIS_X] == 0
      && ps_ratio_compare (layout->lower_bound, ps_layout_ratio (layout, ps_layout_height (layout)))
             > 0)
    return ps_fail (error, PS_ERROR_FAILED,
                    _ ("%s gave a lower bound above its own layout, which is a bug in Packscope"),
                    layout->algorithm);
  return true;
}

static PsLayout *
run_algorithm (const PsJob *job, PsRun *run, GError **error)
{
  const PsAlgorithm *algorithm = job->algorithm;

  if (!ps_algorithm_accepts (algorithm, job->instance, error))
    return NULL;

  ps_run_begin (run, job->time_limit);
  if (!algorithm->free_width)
    {
      PsBounds bounds = ps_lower_bounds (job->instance);

      ps_run_raise_bound (run, ps_instance_ratio (job->instance, bounds.best));
      if (ps_telling (run))
        tell_opening (run->teller, job->instance, bounds);
    }

  PsLayout *layout = job->instance->n_items > 0 ? algorithm->solve (job, run, error)
                                                : ps_layout_new (job->instance);
  ps_run_end (run);
  if (layout == NULL)
    return NULL;

  layout->seconds = ps_run_seconds (run);
  g_free (layout->algorithm);
  layout->algorithm = g_strdup (algorithm->id);
  settle_status (layout, run, algorithm->free_width);
  return layout;
}

static PsLayout *
run_with_spacing (const PsJob *job, PsRun *run, GError **error)
{
  PsRatio spacing = ps_job_spacing (job);
  g_auto (PsGrownJob) grown = { 0 };

  if (!ps_grown_job_init (&grown, job, run, error))
    return NULL;
  if (ps_telling (run))
    ps_tell_step (run->teller, 1, 0,
                  PS_TEXT ("Items must stay {0} apart. So the algorithm packs each as if it were "
                           "{0} wider and taller, into a strip that is {0} wider, and its numbers "
                           "include that. The picture shows the true sizes.",
                           ps_number (spacing)));

  g_autoptr (PsLayout) packed = run_algorithm (&grown.job, run, error);
  PsLayout *layout
      = packed != NULL ? ps_layout_shrink (packed, job->instance, spacing, error) : NULL;

  ps_run_set_spacing (run, NULL, 0);
  if (layout != NULL)
    ps_run_raise_bound (run, layout->lower_bound);
  return layout;
}

PsLayout *
ps_solve (const PsJob *job, PsRun *run, GError **error)
{
  g_autoptr (PsRun) own_run = run == NULL ? ps_run_new () : NULL;
  bool spaced = ps_job_spacing (job).num > 0;

  run = run != NULL ? run : own_run;

  g_autoptr (PsTeller) aside
      = ps_run_timeline (run) != NULL ? ps_teller_new (job->instance, NULL, NULL) : NULL;
  PsJob own_job = *job;

  own_job.aside = aside;

  g_autoptr (PsLayout) layout = (spaced ? run_with_spacing : run_algorithm) (&own_job, run, error);
  if (layout == NULL || !verify (layout, error))
    return NULL;

  ps_run_keep (run, tell_closing, &(Closing){ &own_job, layout, ps_telling (run) && !spaced });
  return g_steal_pointer (&layout);
}
