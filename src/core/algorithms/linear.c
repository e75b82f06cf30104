#include "algorithms/linear.h"

#include <glib/gi18n-lib.h>
#include <setjmp.h>

#define SLICE_MS 20

typedef struct
{
  jmp_buf escape;
  char message[160]; /* the first thing that GLPK printed, which with its output off is the error */
} Guard;

static int
keep_message (void *data, const char *text)
{
  Guard *guard = data;

  if (guard->message[0] == '\0')
    g_strlcpy (guard->message, text, sizeof guard->message);
  return 1;
}

static void
escape (void *data)
{
  longjmp (((Guard *) data)->escape, 1);
}

bool
ps_linear_guard (void (*work) (gpointer data), gpointer data, int megabytes, GError **error)
{
  static _Thread_local Guard guard;

  guard.message[0] = '\0';
  if (setjmp (guard.escape) != 0)
    {
      glp_free_env ();
      return ps_fail (error, PS_ERROR_FAILED, _ ("GLPK failed: %s"), g_strchomp (guard.message));
    }
  glp_term_out (GLP_OFF);
  glp_term_hook (keep_message, &guard);
  glp_error_hook (escape, &guard);
  glp_mem_limit (megabytes);
  work (data);
  glp_error_hook (NULL, NULL);
  return true;
}

int
ps_linear_simplex_until (glp_prob *problem, const glp_smcp *parameters,
                         bool (*stop) (gpointer data), gpointer data)
{
  glp_smcp slice = *parameters;
  int result;

  /* Each slice goes on from the basis that the last one left, which the presolver would discard. */
  slice.tm_lim = SLICE_MS;
  slice.presolve = GLP_OFF;
  for (int before = -1; (result = glp_simplex (problem, &slice)) == GLP_ETMLIM && !stop (data);
       before = glp_get_it_cnt (problem))
    if (glp_get_it_cnt (problem) == before && slice.tm_lim < G_MAXINT / 2)
      slice.tm_lim *= 2;
  return result;
}

static bool
run_is_stopped (gpointer run)
{
  return ps_run_stopped (*(const PsRun **) run);
}

int
ps_linear_simplex (glp_prob *problem, const glp_smcp *parameters, const PsRun *run)
{
  return ps_linear_simplex_until (problem, parameters, run_is_stopped, &run);
}

void
ps_linear_release (void)
{
  glp_free_env ();
}
