/* Independent cells. Usage: bench-cells [SECONDS], the time limit of each model; 0 skips them. */
#include "measure.h"

#include <stdio.h>
#include <stdlib.h>

#define INSTANCES 10
#define REPEATS 21

static const char *const models[] = { "model=basic", "model=sorted", "model=rc" };

static int
compare_times (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The median, with the check of the result. */
static double
time_program (const PsInstance *instance, PsLength *height)
{
  double times[REPEATS];

  for (int i = 0; i < REPEATS; i++)
    {
      double start = bench_now ();
      g_autoptr (PsLayout) layout = bench_solve ("sipp-dp", NULL, instance, 0, NULL);

      times[i] = bench_now () - start;
      *height = ps_layout_height (layout);
    }
  qsort (times, REPEATS, sizeof *times, compare_times);
  return times[REPEATS / 2];
}

/* Section 5.1. A model that is stopped counts with the time that it had, so its ratio is a least
 * one. */
static void
run_experiment (double limit)
{
  double slowest = 0, least_ratio = G_MAXDOUBLE;

  printf ("| n | sipp-dp, slowest | basic: solved, mean | sorted | rc | basic ÷ sipp-dp, least "
          "|\n|---|---|---|---|---|---|\n");
  for (guint n = 10; n <= 35; n += 5)
    {
      g_autofree char *options = g_strdup_printf ("n=%u", n);
      double worst = 0, ratio = G_MAXDOUBLE, seconds[G_N_ELEMENTS (models)] = { 0 };
      guint solved[G_N_ELEMENTS (models)] = { 0 };

      for (guint32 seed = 1; seed <= INSTANCES; seed++)
        {
          g_autoptr (PsInstanceRef) instance = bench_generate ("squares", options, 100 * n + seed);
          PsLength height;
          double time = time_program (instance, &height);

          worst = MAX (worst, time);
          for (guint m = 0; m < G_N_ELEMENTS (models); m++)
            {
              g_autoptr (PsLayout) layout
                  = bench_solve ("sipp-milp", models[m], instance, limit, NULL);

              if (layout->status == PS_STATUS_OPTIMAL && ps_layout_height (layout) != height)
                g_error ("%s and sipp-dp disagree on %s", models[m], instance->name);
              solved[m] += layout->status == PS_STATUS_OPTIMAL;
              seconds[m] += layout->seconds / INSTANCES;
              ratio = m == 0 ? MIN (ratio, layout->seconds / time) : ratio;
            }
        }
      printf ("| %u | %.3f ms |", n, 1000 * worst);
      for (guint m = 0; m < G_N_ELEMENTS (models); m++)
        printf (" %u, %.3f s |", solved[m], seconds[m]);
      printf (" %.0f |\n", ratio);
      slowest = MAX (slowest, worst);
      least_ratio = MIN (least_ratio, ratio);
    }
  printf ("\nUnder 1 ms each: %s. At least 1,000 times the basic model: %s.\n\n",
          bench_verdict (slowest < 0.001), bench_verdict (least_ratio >= 1000));
}

/* @target is in seconds, or 0 for none. */
static void
run_large (const char *algorithm, const char *options, const char *squares, double target)
{
  double slowest = 0, gap = 0;
  int64_t nodes = 0;

  for (guint32 seed = 1; seed <= 3; seed++)
    {
      g_autoptr (PsInstanceRef) instance = bench_generate ("squares", squares, seed);
      g_autoptr (PsLayout) layout = bench_solve (algorithm, options, instance, 0, NULL);

      slowest = MAX (slowest, layout->seconds);
      nodes = MAX (nodes, layout->nodes);
      gap = MAX (gap,
                 (double) ps_layout_height (layout) / ps_ratio_to_double (layout->lower_bound) - 1);
    }
  printf ("| %s %s | %s | %.3f s | %" G_GINT64_FORMAT " | %.4f%% | %s |\n", algorithm, options,
          squares, slowest, nodes, 100 * gap, target > 0 ? bench_verdict (slowest < target) : "");
}

int
main (int argc, char **argv)
{
  double limit = argc > 1 ? g_ascii_strtod (argv[1], NULL) : 0.25;

  if (limit > 0)
    run_experiment (limit);
  printf ("| Run | Squares | Slowest of 3 | States or nodes | Gap | Under 1 s "
          "|\n|---|---|---|---|---|---|\n");
  run_large ("sipp-dp", "memory=table", "n=10000 width=1200", 1);
  run_large ("sipp-dp", "memory=lean", "n=10000 width=1200", 0);
  run_large ("sipp-fptas", "epsilon=0.01", "n=300 largest=1000000000", 1);
  run_large ("sipp-dp", "memory=table", "n=300 largest=1000000000", 0);
  run_large ("sipp-dp", "memory=table", "n=500 dimensions=3", 0);
  run_large ("sipp-rows", "effort=500", "n=30 largest=100", 0);
  run_large ("sipp-columns", "effort=500", "n=30 largest=100", 0);
  run_large ("sipp-rows", "effort=500", "n=1000 largest=100", 0);
  run_large ("sipp-columns", "effort=500", "n=1000 largest=100", 0);
  return 0;
}
