/* High multiplicity: its time against counts and types, its memory, and FFDH beside it. */
#include "measure.h"

#include <stdio.h>
#include <sys/resource.h>

#define SEEDS 3
#define REPEATS 9
#define TIME_LIMIT 2.5

typedef struct
{
  double total;
  double slowest;
} Times;

/* Each seed counts with the best of its repeats. A time limit costs a thread, so short runs have
 * none. */
static Times
measure (int types, const char *count, const char *width, const char *options)
{
  g_autofree char *recipe = g_strdup_printf ("types=%d count=%s width=%s", types, count, width);
  bool brief = types <= 10 && options == NULL;
  Times times = { 0 };

  for (guint32 seed = 1; seed <= SEEDS; seed++)
    {
      g_autoptr (PsInstanceRef) instance = bench_generate ("types", recipe, seed);
      double best = G_MAXDOUBLE;

      for (int i = 0; i < (brief ? REPEATS : 1); i++)
        {
          g_autoptr (PsLayout) layout
              = bench_solve ("multiplicity", options, instance, brief ? 0 : TIME_LIMIT, NULL);
          best = MIN (best, layout->seconds);
        }
      times.total += best;
      times.slowest = MAX (times.slowest, best);
    }
  return times;
}

static void
measure_counts (int types, const char *width, double target)
{
  Times few = measure (types, "1000", width, NULL);
  Times many = measure (types, "1000000000000", width, NULL);
  double slowest = MAX (few.slowest, many.slowest);

  printf ("| %d | %s | %.2f ms | %.2f ms | %.2f %s | %.2f ms %s |\n", types, width,
          1e3 * few.total / SEEDS, 1e3 * many.total / SEEDS, many.total / few.total,
          bench_verdict (many.total <= 2 * few.total), 1e3 * slowest,
          bench_verdict (slowest < target));
}

static void
compare_with_ffdh (int types)
{
  g_autofree char *recipe = g_strdup_printf ("types=%d count=%d", types, 4000000 / 3 / types);
  g_autoptr (PsInstanceRef) instance = bench_generate ("types", recipe, 1);
  g_autoptr (PsLayout) ours = bench_solve ("multiplicity", NULL, instance, 0, NULL);
  g_autoptr (PsLayout) ffdh = bench_solve ("ffdh", NULL, instance, 0, NULL);

  printf ("| %d | %" G_GINT64_FORMAT " | %.1f | %s | %.2f ms | %s | %.1f ms |\n", types,
          instance->copies, ps_ratio_to_double (ours->lower_bound),
          ps_layout_text (ours, ps_layout_height (ours)).str, 1e3 * ours->seconds,
          ps_layout_text (ffdh, ps_layout_height (ffdh)).str, 1e3 * ffdh->seconds);
}

int
main (void)
{
  struct rusage usage;

  printf ("| Types | Width | Mean, counts 10³ | Mean, counts 10¹² | Ratio (2) | Slowest (10 ms, 2 "
          "s) |\n|---|---|---|---|---|---|\n");
  measure_counts (10, "1000", 0.01);
  measure_counts (10, "1000000000", 0.01);
  measure_counts (100, "1000", 2);
  measure_counts (100, "100000", 2);

  printf ("\n| Ellipsoid, types | Mean, counts 10¹² |\n|---|---|\n");
  for (int types = 2; types <= 10; types += 4)
    printf ("| %d | %.1f ms |\n", types,
            1e3 * measure (types, "1000000000000", "1000", "lp=ellipsoid").total / SEEDS);

  getrusage (RUSAGE_SELF, &usage);
  printf ("\nPeak memory (100 MB): %ld MB %s\n", usage.ru_maxrss / 1024,
          bench_verdict (usage.ru_maxrss < 100 * 1024));

  printf ("\n| Types | Copies | Lower bound | Height | Time | FFDH height | FFDH time "
          "|\n|---|---|---|---|---|---|---|\n");
  compare_with_ffdh (4);
  compare_with_ffdh (10);
  compare_with_ffdh (30);
  return 0;
}
