/* Reading a million rows, beside a loop that only splits the same text into numbers. */
#include "io/read.h"
#include "io/write.h"
#include "measure.h"
#include "model/builder.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define ROWS 1000000

static void
write_sample (const char *path)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  ps_builder_set_strip (builder, PS_AXIS_X, (PsRatio){ 1000, 1 }, NULL);
  for (int i = 0; i < ROWS; i++)
    {
      g_autofree char *name = g_strdup_printf ("Part %d", i);
      ps_builder_add (builder,
                      &(PsItemSpec){ name,
                                     { ps_ratio (g_rand_int_range (random, 1, 10000), 100),
                                       ps_ratio (g_rand_int_range (random, 1, 1000), 10) },
                                     .count = 1 },
                      NULL);
    }

  g_autoptr (PsInstanceRef) instance = ps_builder_finish (builder, NULL);
  if (!ps_save_document (path, &(PsDocument){ instance }, NULL))
    g_error ("%s cannot be written", path);
}

static void
read_document (const char *path)
{
  g_autoptr (PsDocument) document = ps_read_file (path, &(PsReadOptions){ 0 }, NULL, NULL);

  if (document == NULL || document->instance->n_items != ROWS)
    g_error ("%s was misread", path);
}

static void
read_numbers (const char *path)
{
  g_autofree char *text = NULL;
  double sum = 0;

  g_file_get_contents (path, &text, NULL, NULL);
  for (char *at = text; (at = strpbrk (at, "0123456789")) != NULL;)
    sum += strtod (at, &at);
  if (sum <= 0)
    g_error ("%s has no numbers", path);
}

/* In a process of its own, so that its peak memory is its own. */
static double
timed (void (*work) (const char *path), const char *path, double *megabytes)
{
  double start = bench_now ();
  struct rusage usage;
  int status;
  pid_t child = fork ();

  if (child == 0)
    {
      work (path);
      _exit (0);
    }
  if (wait4 (child, &status, 0, &usage) < 0 || status != 0)
    g_error ("the run failed");
  *megabytes = (double) usage.ru_maxrss / 1024;
  return bench_now () - start;
}

int
main (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);

  printf ("| Format | Time (2 s) | Over strtod alone | Memory (300 MB) |\n|---|---|---|---|\n");
  for (const PsWriter *writer = ps_writers; writer->ending != NULL; writer++)
    {
      g_autofree char *path = g_strconcat (folder, "/sample", writer->ending, NULL);
      double megabytes;

      timed (write_sample, path, &megabytes);

      double peer = timed (read_numbers, path, &megabytes);
      double seconds = timed (read_document, path, &megabytes);
      printf ("| %s | %.2f s %s | %.1f | %.0f MB %s |\n", writer->ending, seconds,
              bench_verdict (seconds <= 2), seconds / peer, megabytes,
              bench_verdict (megabytes <= 300));
      g_unlink (path);
    }
  g_rmdir (folder);
  return 0;
}
