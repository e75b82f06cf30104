#include "algorithms/kerf.h"

#include "algorithms/asked-height.h"
#include "model/spacing.h"

#include <glib/gi18n-lib.h>

static const PsOption spacing_option
    = { "spacing", PS_OPTION_NUMBER, "0", N_ ("Spacing"),
        N_ ("A saw's kerf: the distance between items, but not at the walls") };

static guint
find_option (const PsOption *table, const char *key)
{
  for (guint i = 0; table != NULL && table[i].key != NULL; i++)
    if (g_str_equal (table[i].key, key))
      return i;
  return PS_NONE;
}

/* Partitions have their own thickness, and a container that is chosen would grow with its items. */
const PsOption *
ps_algorithm_options (const PsAlgorithm *algorithm)
{
  static GMutex lock;
  static GHashTable *tables;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&lock);

  if (algorithm->free_width || find_option (algorithm->options, "thickness") != PS_NONE)
    return algorithm->options;
  if (tables == NULL)
    tables = g_hash_table_new (NULL, NULL);
  if (!g_hash_table_contains (tables, algorithm))
    {
      PsOption *table = g_new0 (PsOption, PS_MAX_OPTIONS + 1);
      guint n = 0;

      for (; algorithm->options != NULL && algorithm->options[n].key != NULL; n++)
        table[n] = algorithm->options[n];
      table[n] = spacing_option;
      g_hash_table_insert (tables, ps_unconst (algorithm), table);
    }
  return g_hash_table_lookup (tables, algorithm);
}

PsRatio
ps_job_spacing (const PsJob *job)
{
  guint index
      = job->options != NULL ? find_option (job->options->table, spacing_option.key) : PS_NONE;
  return index != PS_NONE ? job->options->values[index].number : (PsRatio){ 0, 1 };
}

/* A height that is asked about grows with the items. */
static bool
grow_height (PsOptions *options, PsRatio spacing, GError **error)
{
  guint index = find_option (options->table, PS_HEIGHT_KEY);
  return index == PS_NONE || options->values[index].text == NULL
         || ps_ratio_add (&options->values[index].number, spacing, error);
}

static PsLayout *
grow_start (const PsLayout *start, const PsInstance *instance, PsRatio spacing)
{
  g_autoptr (PsLayout) moved = start->blocks->len == start->instance->copies
                                   ? ps_layout_transfer (start, instance, NULL)
                                   : NULL;
  PsLength by;

  if (moved == NULL || !ps_layout_admit (moved, &spacing, 1, &by, NULL))
    return NULL;

  PsLayout *grown = ps_layout_grow (moved, by);
  ps_layout_disown (grown);
  grown->spacing = 0;
  return grown;
}

bool
ps_grown_job_init (PsGrownJob *grown, const PsJob *job, PsRun *run, GError **error)
{
  PsRatio spacing = ps_job_spacing (job);

  *grown = (PsGrownJob){ *job, ps_options_copy (job->options) };
  grown->job.options = grown->options;
  grown->job.instance = NULL;
  if (job->instance->n_depths > 0 || job->instance->copies > PS_MAX_COPIES)
    return ps_fail (error, PS_ERROR_REFUSED,
                    _ ("a spacing is for rectangles, and for at most %d copies, since each then "
                       "needs a placement of its own"),
                    PS_MAX_COPIES);
  if (!ps_instance_fits_strip (job->instance, error)
      || !grow_height (grown->options, spacing, error)
      || (grown->job.instance = ps_instance_grow (job->instance, spacing, error)) == NULL)
    return false;

  g_autoptr (PsInstanceRef) shown
      = ps_instance_on_grid_of (job->instance, grown->job.instance, error);
  if (shown == NULL)
    return false;
  ps_run_set_spacing (run, shown, spacing.num * (shown->scale / spacing.den));

  grown->job.start = grown->start
      = job->start != NULL ? grow_start (job->start, grown->job.instance, spacing) : NULL;
  return job->loose == NULL || grown->start != NULL
         || ps_fail (error, PS_ERROR_REFUSED,
                     _ ("with a spacing, every copy must have a placement of its own before some "
                        "can be repacked"));
}

void
ps_grown_job_clear (PsGrownJob *grown)
{
  g_clear_pointer (&grown->job.instance, ps_instance_unref);
  g_clear_pointer (&grown->options, ps_options_free);
  g_clear_pointer (&grown->start, ps_layout_unref);
}
