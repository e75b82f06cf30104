#include "algorithms/independent/model.h"

#define TERMS_A_LINE 6

PsModel *
ps_model_new (void)
{
  PsModel *model = g_new (PsModel, 1);

  *model = (PsModel){ g_array_new (FALSE, FALSE, sizeof (PsVariable)),
                      g_array_new (FALSE, FALSE, sizeof (PsConstraint)),
                      g_array_new (FALSE, FALSE, sizeof (PsTerm)) };
  return model;
}

void
ps_model_free (PsModel *model)
{
  g_array_unref (model->variables);
  g_array_unref (model->constraints);
  g_array_unref (model->terms);
  g_free (model);
}

static const PsVariable *
variable_at (const PsModel *model, guint index)
{
  return &g_array_index (model->variables, PsVariable, index);
}

static PsConstraint *
constraint_at (const PsModel *model, guint index)
{
  return &g_array_index (model->constraints, PsConstraint, index);
}

void
ps_model_variable (PsModel *model, PsVariableKind kind, PsLength cost, const char *name, ...)
{
  PsVariable variable = { .kind = kind, .cost = cost };
  va_list arguments;

  va_start (arguments, name);
  g_vsnprintf (variable.name, sizeof variable.name, name, arguments);
  va_end (arguments);
  g_array_append_val (model->variables, variable);
}

PsConstraint *
ps_model_constraint (PsModel *model, char sense, PsLength right, const char *name, ...)
{
  PsConstraint constraint = { .sense = sense, .right = right, .first = model->terms->len };
  va_list arguments;

  va_start (arguments, name);
  g_vsnprintf (constraint.name, sizeof constraint.name, name, arguments);
  va_end (arguments);
  g_array_append_val (model->constraints, constraint);
  return constraint_at (model, model->constraints->len - 1);
}

void
ps_model_term (PsModel *model, PsLength coefficient, guint variable)
{
  PsTerm term = { variable, coefficient };

  if (coefficient == 0)
    return;
  g_array_append_val (model->terms, term);
  constraint_at (model, model->constraints->len - 1)->n_terms++;
}

void
ps_model_load (const PsModel *model, glp_prob *problem, int *indices, double *values)
{
  glp_add_cols (problem, (int) model->variables->len);
  for (guint i = 0; i < model->variables->len; i++)
    {
      glp_set_col_bnds (problem, (int) i + 1, GLP_LO, 0, 0);
      glp_set_col_kind (problem, (int) i + 1,
                        variable_at (model, i)->kind == PS_VARIABLE_BINARY ? GLP_BV : GLP_CV);
      glp_set_obj_coef (problem, (int) i + 1, (double) variable_at (model, i)->cost);
    }

  glp_add_rows (problem, (int) model->constraints->len);
  for (guint i = 0; i < model->constraints->len; i++)
    {
      const PsConstraint *row = constraint_at (model, i);

      for (guint k = 0; k < row->n_terms; k++)
        {
          PsTerm term = g_array_index (model->terms, PsTerm, row->first + k);

          indices[k + 1] = (int) term.variable + 1;
          values[k + 1] = (double) term.coefficient;
        }
      glp_set_mat_row (problem, (int) i + 1, (int) row->n_terms, indices, values);
      glp_set_row_bnds (problem, (int) i + 1,
                        row->sense == '<'   ? GLP_UP
                        : row->sense == '>' ? GLP_LO
                                            : GLP_FX,
                        (double) row->right, (double) row->right);
    }
}

/* The format has no fractions. */
static PsNumberText
decimal (PsRatio value)
{
  PsNumberText text = ps_ratio_text (value);

  if (text.is_fraction)
    g_ascii_dtostr (text.str, sizeof text.str, ps_ratio_to_double (value));
  return text;
}

static void
write_term (GString *out, PsRatio coefficient, const char *name, guint place)
{
  g_string_append_printf (out, "%s %c %s %s", place > 0 && place % TERMS_A_LINE == 0 ? "\n   " : "",
                          coefficient.num < 0 ? '-' : '+',
                          decimal ((PsRatio){ ABS (coefficient.num), coefficient.den }).str, name);
}

static void
write_constraint (GString *out, const PsModel *model, const PsConstraint *row)
{
  g_string_append_printf (out, " %s:", row->name);
  for (guint k = 0; k < row->n_terms; k++)
    {
      PsTerm term = g_array_index (model->terms, PsTerm, row->first + k);
      write_term (out, (PsRatio){ term.coefficient, 1 }, variable_at (model, term.variable)->name,
                  k);
    }
  if (row->quadratic)
    g_string_append_printf (out, " + [ %s * %s ]", variable_at (model, row->factors[0])->name,
                            variable_at (model, row->factors[1])->name);
  g_string_append_printf (out, " %s %" G_GINT64_FORMAT "\n",
                          row->sense == '<'   ? "<="
                          : row->sense == '>' ? ">="
                                              : "=",
                          row->right);
}

GString *
ps_model_write (const PsModel *model, const PsSipp *cells)
{
  GString *out = g_string_new (
      "\\ Items in independent cells, numbered from the largest. The objective is the height.\n"
      "\\ In constraints, sides include one partition and are divided by their common "
      "divisor.\nMinimize\n height:");
  int64_t scale = cells->instance->scale * cells->fine;
  PsLength thickness = cells->thickness[PS_AXIS_Y];
  guint place = 0;

  for (guint i = 0; i < model->variables->len; i++)
    if (variable_at (model, i)->cost != 0)
      write_term (out, ps_ratio (variable_at (model, i)->cost * cells->unit[PS_AXIS_Y], scale),
                  variable_at (model, i)->name, place++);

  /* Not every solver reads a constant in the objective. */
  if (thickness > 0)
    write_term (out, ps_ratio (-thickness, scale), "one", place);
  g_string_append (out, thickness > 0 ? "\nSubject To\n constant: one = 1\n" : "\nSubject To\n");
  for (guint i = 0; i < model->constraints->len; i++)
    write_constraint (out, model, constraint_at (model, i));

  g_string_append (out, "Binary\n");
  for (guint i = 0; i < model->variables->len; i++)
    if (variable_at (model, i)->kind == PS_VARIABLE_BINARY)
      g_string_append_printf (out, " %s\n", variable_at (model, i)->name);
  return g_string_append (out, "End\n");
}
