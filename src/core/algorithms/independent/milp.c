/* The formulations of section 5 on GLPK's branch and bound. */
#include "algorithms/independent/cells-tell.h"
#include "algorithms/independent/milp-private.h"
#include "algorithms/telling.h"

#include <math.h>

#define MEGABYTES 1024
#define MOST_SAMPLES 2000

/* GLPK decides within tolerances of about 10⁻⁷. Its verdicts are taken as proofs only while one
 * unit is far more than that share of every sum. */
#define MOST_TRUSTED_UNITS 100000
#define SLACK 0.1

static void
record (Solver *s, guint series, PsLength height)
{
  PsSample sample = { series, s->n_nodes, user_height (s, (double) height) };

  if (s->history->len < MOST_SAMPLES)
    g_array_append_val (s->history, sample);
  s->recorded_at = s->n_nodes;
}

static void
raise_bound (Solver *s, double relaxed)
{
  PsLength bound = (PsLength) ceil (CLAMP (relaxed - SLACK, 0, (double) s->best_height));

  bound = MIN (bound, s->best_height);
  if (bound <= s->bound)
    return;
  s->bound = bound;
  record (s, PS_SERIES_BOUND, bound);
  if (s->trusted)
    ps_sipp_prove (s->cells, s->run, bound);
}

/* The solver's word is not taken for it that a layout fits, nor how high it is. */
static void
take_incumbent (Solver *s, glp_prob *problem)
{
  for (guint i = 0; i < s->model->variables->len; i++)
    s->values[i] = glp_mip_col_val (problem, (int) i + 1);

  g_autoptr (PsLayout) layout = ps_formulation_layout (s->cells, s->formulation, s->values);
  PsLength height = ps_sipp_extent (s->cells, layout, PS_AXIS_Y);

  if (layout->blocks->len < s->cells->n
      || ps_sipp_extent (s->cells, layout, PS_AXIS_X) > s->cells->room[PS_AXIS_X]
      || (s->best != NULL && height >= s->best_height))
    return;
  g_clear_pointer (&s->best, ps_layout_unref);
  s->best = g_steal_pointer (&layout);
  s->best_height = height;
  record (s, PS_SERIES_BEST, height);
  ps_run_keep (s->run, ps_milp_tell_best, s);
}

static void
on_event (glp_tree *tree, void *data)
{
  Solver *s = data;
  int reason = glp_ios_reason (tree);

  glp_ios_tree_size (tree, &s->n_open, NULL, &s->n_nodes);
  if (s->n_nodes > s->recorded_at + s->recorded_at / 20)
    record (s, PS_SERIES_BOUND, s->bound);
  if (reason == GLP_IBINGO)
    take_incumbent (s, glp_ios_get_prob (tree));
  else if (reason == GLP_ISELECT)
    raise_bound (s, glp_ios_node_bound (tree, glp_ios_best_node (tree)));
  else if (reason == GLP_IBRANCH && ps_telling (s->run))
    ps_milp_tell_branching (s->run->teller, s, tree);
  if (ps_run_checkpoint (s->run))
    glp_ios_terminate (tree);
}

static bool
relax (Solver *s, glp_prob *problem)
{
  glp_smcp parameters;

  glp_init_smcp (&parameters);
  if (ps_linear_simplex (problem, &parameters, s->run) != 0 || glp_get_status (problem) != GLP_OPT)
    return false;
  raise_bound (s, glp_get_obj_val (problem));
  if (ps_telling (s->run))
    ps_milp_tell_relaxed (s->run->teller, s, glp_get_obj_val (problem));
  return true;
}

static void
branch_and_bound (gpointer data)
{
  Solver *s = data;
  glp_prob *problem = glp_create_prob ();
  glp_iocp parameters;

  ps_model_load (s->model, problem, s->indices, s->values);
  if (!relax (s, problem))
    return;

  glp_init_iocp (&parameters);
  parameters.cb_func = on_event;
  parameters.cb_info = s;
  parameters.tol_int = 1e-7;
  /* The default rule reads a row of the tableau for each candidate, which no stop can interrupt. */
  parameters.br_tech = s->formulation == PS_FORMULATION_RC ? GLP_BR_DTH : GLP_BR_MFV;
  /* This ends a long node in time. GLPK's clock runs on in a pause, so not for a watched run. */
  if (s->time_limit > 0 && ps_run_timeline (s->run) == NULL)
    parameters.tm_lim = (int) CLAMP (1000 * (s->time_limit - ps_run_seconds (s->run)), 1, G_MAXINT);
  if (glp_intopt (problem, &parameters) != 0 || glp_mip_status (problem) != GLP_OPT)
    return;

  take_incumbent (s, problem);
  s->finished = true;
  s->n_open = 0;
  raise_bound (s, glp_mip_obj_val (problem));
}

static PsLayout *
conclude (Solver *s, PsTeller *closing)
{
  if (s->best == NULL)
    return ps_sipp_fall_back (s->cells, s->run, LINE_SEARCH);
  if (closing != NULL)
    ps_milp_show (closing, s);
  return ps_sipp_conclude (
      s->cells, s->run, s->best, LINE_SEARCH,
      !s->finished ? PS_TEXT (
          "The search was stopped with nodes still open. This is the lowest layout that it found.")
      : s->trusted ? PS_TEXT ("No node is left open, so the bound has met the best layout.")
                   : PS_TEXT ("No node is left open. But sides of so many digits are beyond GLPK's "
                              "precision, so this is not taken as a proof."));
}

static PsLayout *
solve (const PsJob *job, PsRun *run, GError **error)
{
  PsFormulation formulation = (PsFormulation) job->options->values[OPTION_MODEL].whole;
  g_auto (PsSipp) cells = { 0 };

  if (!ps_sipp_init (&cells, job, PS_EVERY_AXIS, error))
    return NULL;

  g_autoptr (PsModel) model = ps_formulate (&cells, formulation, false, error);
  if (model == NULL)
    return NULL;

  g_autofree int *indices = g_new (int, model->variables->len + 1);
  g_autofree double *values = g_new (double, model->variables->len + 1);
  g_autoptr (GArray) history = g_array_new (FALSE, FALSE, sizeof (PsSample));
  Solver s = { &cells,
               run,
               formulation,
               model,
               job->time_limit,
               MAX (cells.room[PS_AXIS_X], cells.room[PS_AXIS_Y]) <= MOST_TRUSTED_UNITS,
               indices,
               values,
               .best_height = cells.room[PS_AXIS_Y],
               .history = history };

  s.bound = cells.size[PS_AXIS_Y][0];
  if (ps_telling (run))
    ps_milp_tell_model (run->teller, &s);
  ps_run_describe_with (run, ps_milp_describe, &s);

  bool ok = ps_linear_guard (branch_and_bound, &s, MEGABYTES, error);
  ps_linear_release ();
  ps_run_describe_with (run, NULL, NULL);
  if (!ok && s.best == NULL)
    return NULL;
  g_clear_error (error);

  PsLayout *layout = conclude (&s, ps_closing_teller (job, run));
  layout->nodes = s.n_nodes;
  return layout;
}

static GString *
write_model (const PsJob *job, GError **error)
{
  const PsValue *values = job->options->values;
  g_auto (PsSipp) cells = { 0 };

  if (job->instance->n_items == 0)
    {
      ps_fail (error, PS_ERROR_REFUSED, _ ("there are no items to make a model of"));
      return NULL;
    }
  if (!ps_sipp_init (&cells, job, PS_EVERY_AXIS, error))
    return NULL;

  g_autoptr (PsModel) model = ps_formulate (&cells, (PsFormulation) values[OPTION_MODEL].whole,
                                            values[OPTION_QUADRATIC].whole, error);
  return model != NULL ? ps_model_write (model, &cells) : NULL;
}

static bool
accepts (const PsInstance *instance, GError **error)
{
  return ps_sipp_accept_ordered (instance, PS_RC_MODEL_MAX_COPIES, error);
}

const PsAlgorithm ps_sipp_milp = {
  .id = "sipp-milp",
  .name = N_ ("Cell MILP"),
  .family = PS_INDEPENDENT_FAMILY,
  .source = PS_INDEPENDENT_SOURCE,
  .guarantee = N_ ("The lowest layout with a cell for each item, if GLPK finishes."),
  .options = (const PsOption[]){
    { "model", PS_OPTION_CHOICE, "rc", N_ ("Model"), N_ ("The formulation that is solved"),
      (const PsChoice[]){ { "basic", N_ ("Basic") }, { "sorted", N_ ("Sorted") },
                          { "rc", N_ ("Row-column") }, { 0 } } },
    { "quadratic", PS_OPTION_SWITCH, "off", N_ ("Write as quadratic"),
      N_ ("A row-column model that is saved keeps its product of sums") },
    PS_THICKNESS_OPTIONS,
    { 0 },
  },
  .pseudo_code = (const char *const[]){
    N_ ("integer program:"),
    N_ ("  sort the items, largest first"),
    N_ ("  write the model"),
    N_ ("  solve it with fractions"),
    N_ ("  while a node is open:"),
    N_ ("    if it is whole: keep it"),
    N_ ("    else split it at a fraction"),
    N_ ("  return the best layout"),
    NULL,
  },
  .accepts = accepts,
  .solve = solve,
  .write_model = write_model,
};
