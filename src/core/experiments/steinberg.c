/* Tables 1 and 2 of the preprint "Two-dimensional strip packing problem". */
#include "experiments/experiment.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define VARIANTS 3

enum
{
  OPTION_INSTANCES
};

typedef struct
{
  double ratio;            /* α₀ */
  double success;          /* ω */
  double efficiency;       /* δ */
  double seconds_per_item; /* τ */
} Figures;

static const char *const variants[VARIANTS] = { "tidy=none", "tidy=remove-gaps", "tidy=drop" };

static const PsSheetColumn columns[] = {
  { "variant", N_ ("Variant") },
  { "instances", N_ ("Instances"), true },
  { "ratio", N_ ("Mean ratio"), true },
  { "published_ratio", N_ ("published"), true },
  { "success", N_ ("Success"), true },
  { "published_success", N_ ("published"), true },
  { "efficiency", N_ ("Efficiency"), true },
  { "published_efficiency", N_ ("published"), true },
  { "seconds_per_item", N_ ("Seconds an item"), true },
  { "published_seconds_per_item", N_ ("published"), true },
  { 0 },
};

/* The optimum of a cut rectangle is its own height, which is also its lower bound. */
static bool
add_instance (PsReport *report, const PsInstance *instance, Figures *sums, GError **error)
{
  PsRatio plain = { 0, 1 };

  for (guint v = 0; v < VARIANTS; v++)
    {
      g_autoptr (PsLayout) layout
          = ps_experiment_solve ("steinberg", variants[v], instance, 0, error);

      if (layout == NULL)
        return false;

      PsRatio height = ps_layout_ratio (layout, ps_layout_height (layout));
      double ratio = ps_ratio_to_double (height) / ps_ratio_to_double (layout->lower_bound);

      plain = v == 0 ? height : plain;
      sums[v].ratio += ratio;
      sums[v].seconds_per_item += layout->seconds / (double) instance->copies;
      if (ps_ratio_compare (height, plain) < 0)
        {
          sums[v].success++;
          sums[v].efficiency += ps_ratio_to_double (plain) / ps_ratio_to_double (height);
        }
      if (v + 1 == VARIANTS)
        ps_report_count (report, ratio, instance, "steinberg", variants[v]);
    }
  return true;
}

static void
add_pair (PsSheet *sheet, double measured, double published, int digits)
{
  ps_sheet_add_real (sheet, measured, digits);
  ps_sheet_add_real (sheet, published, digits);
}

static bool
run_scenario (PsReport *report, const char *generator, const Figures *published, int64_t wanted,
              guint32 seed, const PsRun *run, GError **error)
{
  g_autoptr (GRand) seeds = g_rand_new_with_seed (seed);
  Figures sums[VARIANTS] = { 0 };
  int64_t done = 0;

  report->low = 1;
  report->high = 2;
  for (; done < wanted && !ps_run_stopped (run); ps_report_progress (report, ++done, wanted))
    {
      g_autoptr (PsInstanceRef) instance
          = ps_experiment_generate (generator, NULL, g_rand_int (seeds), error);

      if (instance == NULL || !add_instance (report, instance, sums, error))
        return false;
    }

  report->sheet = ps_sheet_new (columns);
  for (guint v = 0; v < VARIANTS; v++)
    {
      ps_sheet_add (report->sheet, variants[v] + strlen ("tidy="));
      ps_sheet_add_real (report->sheet, (double) done, 9);
      add_pair (report->sheet, isnan (published[v].ratio) ? NAN : sums[v].ratio / (double) done,
                published[v].ratio, 4);
      add_pair (report->sheet, v > 0 ? sums[v].success / (double) done : NAN, published[v].success,
                3);
      add_pair (report->sheet, sums[v].efficiency / sums[v].success, published[v].efficiency, 4);
      add_pair (report->sheet, sums[v].seconds_per_item / (double) done,
                published[v].seconds_per_item, 2);
    }
  return true;
}

static bool
run_cut (PsReport *report, const PsOptions *options, guint32 seed, const PsRun *run, GError **error)
{
  static const Figures table_1[]
      = { { 1.921, NAN, NAN, 1e-5 }, { 1.872, 0.556, 1.051, 1e-4 }, { 1.692, 0.815, 1.178, 1e-4 } };

  report->measure = N_ ("Height after dropping, over the optimum");
  return run_scenario (report, "cut", table_1, options->values[OPTION_INSTANCES].whole, seed, run,
                       error);
}

static bool
run_random (PsReport *report, const PsOptions *options, guint32 seed, const PsRun *run,
            GError **error)
{
  static const Figures table_2[]
      = { { NAN, NAN, NAN, 1e-5 }, { NAN, 0.392, 1.166, 1e-4 }, { NAN, 0.461, 1.201, 1e-4 } };

  report->measure = N_ ("Height after dropping, over the lower bound");
  return run_scenario (report, "random", table_2, options->values[OPTION_INSTANCES].whole, seed,
                       run, error);
}

static const PsOption options[] = { { "instances", PS_OPTION_WHOLE, "10000", N_ ("Instances"),
                                      N_ ("How many instances are packed"), NULL, 1, 100000000 },
                                    { 0 } };

const PsExperiment ps_steinberg_cut_experiment
    = { "steinberg-cut", N_ ("Steinberg on cut rectangles"),
        N_ ("The mean ratio to the known optimum, how often each tidy pass lowers the layout "
            "(success), and by what factor when it does (efficiency)."),
        options, run_cut };

const PsExperiment ps_steinberg_random_experiment
    = { "steinberg-random", N_ ("Steinberg on random rectangles"),
        N_ ("How often each tidy pass lowers the layout (success), and by what factor when it does "
            "(efficiency)."),
        options, run_random };
