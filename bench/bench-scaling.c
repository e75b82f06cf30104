/* Steinberg and the greedy algorithms on up to a million items, beside stb_rect_pack. */
#include "measure.h"
#include "model/bounds.h"
#include "stb-peer.h"

#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#define SIZES 3
#define REPEATS 5

typedef struct
{
  const char *id; /* NULL for the peer */
  const char *options;
  double most_of_peer; /* 0 where there is no target */
  double seconds[SIZES];
  double height;
} Row;

typedef struct
{
  double seconds;
  double height;
} Result;

static Result
pack (const Row *row, const PsInstance *instance)
{
  PsLength height;

  if (row->id == NULL)
    {
      double seconds = bench_stb_pack (instance, &height);
      return (Result){ seconds, (double) height };
    }

  g_autoptr (PsLayout) layout = bench_solve (row->id, row->options, instance, 0, NULL);
  return (Result){ layout->seconds, (double) ps_layout_height (layout) / (double) layout->fine };
}

/* Each run has a process of its own, as on the command line. In one process the small sizes would
 * reuse memory that is already mapped, and the large ones would not. */
static void
measure (Row *row, int size, const PsInstance *instance)
{
  Result result;
  int ends[2];

  if (pipe (ends) != 0)
    g_error ("no pipe");

  pid_t child = fork ();
  if (child == 0)
    {
      result = pack (row, instance);
      _exit (write (ends[1], &result, sizeof result) != sizeof result);
    }
  close (ends[1]);
  if (read (ends[0], &result, sizeof result) != sizeof result)
    g_error ("the run failed");
  close (ends[0]);
  waitpid (child, NULL, 0);

  row->seconds[size]
      = row->seconds[size] > 0 ? MIN (row->seconds[size], result.seconds) : result.seconds;
  row->height = result.height / (double) ps_lower_bounds (instance).best;
}

int
main (void)
{
  Row rows[] = { { NULL },
                 { "nfdh" },
                 { "ffdh", NULL, 1 },
                 { "bfdh" },
                 { "best-fit", NULL, 1 },
                 { "bottom-left" },
                 { "steinberg", "tidy=drop", 10 } };

  for (int size = 0, n = 10000; size < SIZES; size++, n *= 10)
    {
      g_autofree char *options = g_strdup_printf ("n=%d width=1000 widest=100", n);
      g_autoptr (PsInstanceRef) instance = bench_generate ("random", options, 1);

      for (guint i = 0; i < REPEATS * G_N_ELEMENTS (rows); i++)
        measure (&rows[i % G_N_ELEMENTS (rows)], size, instance);
    }

  printf ("| Algorithm | 10⁴ items | 10⁵ | 10⁶ | Growth (at most 15) | Time over stb's | Over the "
          "bound |\n|---|---|---|---|---|---|---|\n");
  for (guint i = 0; i < G_N_ELEMENTS (rows); i++)
    {
      const double *s = rows[i].seconds;
      double ratio = s[2] / rows[0].seconds[2];

      printf ("| %s | %.1f ms | %.1f ms | %.0f ms | %.1f, %.1f %s | %.2f %s | %.3f%% |\n",
              i > 0 ? rows[i].id : "stb_rect_pack", 1e3 * s[0], 1e3 * s[1], 1e3 * s[2], s[1] / s[0],
              s[2] / s[1], i > 0 ? bench_verdict (MAX (s[1] / s[0], s[2] / s[1]) <= 15) : "", ratio,
              rows[i].most_of_peer > 0 ? bench_verdict (ratio <= rows[i].most_of_peer) : "",
              100 * (rows[i].height - 1));
    }
  return 0;
}
