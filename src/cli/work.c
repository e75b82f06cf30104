/* Running an algorithm from the command line. */
#include "cli.h"

#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

#define PROGRESS_INTERVAL (G_USEC_PER_SEC / 2)

bool
work_prepare (Work *work, const Arguments *arguments, GError **error)
{
  const PsAlgorithm *algorithm = arguments->algorithm != NULL
                                     ? ps_registry_find (arguments->algorithm, error)
                                     : ps_registry_default ();
  PsRatio limit = { 0, 1 };

  if (algorithm == NULL)
    return false;
  if (arguments->time_limit != NULL
      && (!ps_ratio_parse (arguments->time_limit, -1, &limit, NULL) || limit.num <= 0))
    return ps_fail (error, PS_ERROR_USAGE, _ ("--time-limit takes a number of seconds above 0"));

  work->options = ps_options_new (ps_algorithm_options (algorithm));
  if (!ps_options_parse (work->options, (const char *const *) arguments->options, error))
    return ps_fail_at (error, algorithm->id, 0);
  if ((work->document = read_input (arguments, error)) == NULL)
    return false;

  work->job = (PsJob){ algorithm,
                       work->document->instance,
                       work->options,
                       ps_ratio_to_double (limit),
                       arguments->threads == UNSET ? 0 : (guint) arguments->threads,
                       (guint32) arguments->seed };
  return true;
}

void
work_clear (Work *work)
{
  g_clear_pointer (&work->document, ps_document_free);
  g_clear_pointer (&work->options, ps_options_free);
}

static PsRun *interruptible;

static void
interrupt (int signal_number)
{
  ps_run_interrupt (interruptible);
}

typedef struct
{
  const PsAlgorithm *algorithm;
  PsRun *run;
  GAsyncQueue *done;
} Progress;

static gpointer
show_progress (gpointer data)
{
  const Progress *progress = data;
  bool shown = false;

  for (; g_async_queue_timeout_pop (progress->done, PROGRESS_INTERVAL) == NULL; shown = true)
    {
      fputs ("\r\033[K", stderr);
      fprintf (stderr, _ ("%s: %.0f s, lower bound %s. Ctrl+C stops."),
               _ (progress->algorithm->name), ps_run_seconds (progress->run),
               ps_ratio_text (ps_run_bound (progress->run)).str);
    }
  if (shown)
    fputs ("\r\033[K", stderr);
  return NULL;
}

PsLayout *
work_solve (const Work *work, PsRun *run, GError **error)
{
  g_autoptr (GAsyncQueue) done = g_async_queue_new ();
  Progress progress = { work->job.algorithm, run, done };
  GThread *reporter
      = isatty (STDERR_FILENO) ? g_thread_new ("progress", show_progress, &progress) : NULL;
  struct sigaction previous;

  interruptible = run;
  sigaction (SIGINT, &(struct sigaction){ .sa_handler = interrupt, .sa_flags = SA_RESTART },
             &previous);

  PsLayout *layout = ps_solve (&work->job, run, error);
  sigaction (SIGINT, &previous, NULL);
  g_async_queue_push (done, &progress);
  g_clear_pointer (&reporter, g_thread_join);
  return layout;
}
