#include "cases.h"

const PsInstance *
random_types (GRand *random, int least_types, int most_types, double rotating)
{
  g_autoptr (PsBuilder) builder = ps_builder_new ();
  int64_t width = ps_random_between (random, 4, 60);
  int64_t scale = g_rand_boolean (random) ? 1 : ps_random_between (random, 1, 10);
  int64_t most = 1;

  for (int digits = g_rand_int_range (random, 0, 13); digits > 0; digits--)
    most *= 10;
  g_assert_true (ps_builder_set_strip (builder, PS_AXIS_X, ps_ratio (width, scale), NULL));
  for (int n = g_rand_int_range (random, least_types, most_types + 1); n > 0; n--)
    {
      int64_t widest = g_rand_int_range (random, 0, 4) == 0 ? width : width / 2;
      PsItemSpec spec = { .rotate = g_rand_double (random) < rotating };

      spec.sides[0] = ps_ratio (ps_random_between (random, width / 9 + 1, widest), scale);
      spec.sides[1] = ps_ratio (ps_random_between (random, width / 9 + 1, 30), scale);
      spec.count = ps_random_between (random, 1, g_rand_int_range (random, 0, 8) == 0 ? 3 : most);
      g_assert_true (ps_builder_add (builder, &spec, NULL));
    }
  return ps_builder_finish (builder, NULL);
}

/* Lists the configurations to which nothing can be added, each as a count for both ways of each
 * item. */
static void
list_configurations (const PsInstance *instance, guint way, PsLength room, PsLength narrowest_left,
                     int64_t *counts, GArray *all)
{
  if (way == 2 * instance->n_items)
    {
      if (room < narrowest_left)
        g_array_append_vals (all, counts, way);
      return;
    }

  const PsItem *item = &instance->items[way / 2];
  PsLength width = way % 2 ? item->height : item->width;
  int64_t most = way % 2 == 0 || (item->rotate && item->width != item->height) ? item->count : 0;

  for (counts[way] = 0; counts[way] <= MIN (most, room / width); counts[way]++)
    list_configurations (instance, way + 1, room - counts[way] * width,
                         counts[way] < most ? MIN (narrowest_left, width) : narrowest_left, counts,
                         all);
}

/* A row says: basic variable = last entry − Σ entry × non-basic variable. The last is the
 * objective. */
typedef struct
{
  mpq_t *entries;
  guint *variables; /* of the columns, then of the rows */
  guint rows;
  guint columns;
} Dictionary;

static mpq_ptr
entry (const Dictionary *d, guint row, guint column)
{
  return d->entries[row * (d->columns + 1) + column];
}

static void
exchange (Dictionary *d, guint row, guint column, mpq_t term)
{
  mpq_inv (entry (d, row, column), entry (d, row, column));
  for (guint j = 0; j <= d->columns; j++)
    if (j != column)
      mpq_mul (entry (d, row, j), entry (d, row, j), entry (d, row, column));
  for (guint i = 0; i <= d->rows; i++)
    {
      if (i == row || mpq_sgn (entry (d, i, column)) == 0)
        continue;
      mpq_neg (entry (d, i, column), entry (d, i, column));
      for (guint j = 0; j <= d->columns; j++)
        if (j != column)
          {
            mpq_mul (term, entry (d, i, column), entry (d, row, j));
            mpq_add (entry (d, i, j), entry (d, i, j), term);
          }
      mpq_mul (entry (d, i, column), entry (d, i, column), entry (d, row, column));
    }

  guint entering = d->variables[column];
  d->variables[column] = d->variables[d->columns + row];
  d->variables[d->columns + row] = entering;
}

/* One step by Bland's rule. Returns false at the optimum. */
static bool
improve (Dictionary *d, mpq_t ratio, mpq_t least)
{
  guint column = PS_NONE, row = PS_NONE;

  for (guint j = 0; j < d->columns; j++)
    if (mpq_sgn (entry (d, d->rows, j)) < 0
        && (column == PS_NONE || d->variables[j] < d->variables[column]))
      column = j;
  for (guint i = 0; column != PS_NONE && i < d->rows; i++)
    {
      if (mpq_sgn (entry (d, i, column)) <= 0)
        continue;
      mpq_div (ratio, entry (d, i, d->columns), entry (d, i, column));

      int order = row == PS_NONE ? -1 : mpq_cmp (ratio, least);
      if (order < 0
          || (order == 0 && d->variables[d->columns + i] < d->variables[d->columns + row]))
        {
          row = i;
          mpq_set (least, ratio);
        }
    }
  if (column != PS_NONE)
    exchange (d, row, column, ratio);
  return column != PS_NONE;
}

/* The variables are prices for one copy, of which a column holds 1/height for each unit of height.
 */
void
listed_lin (const PsInstance *instance, mpq_t lin)
{
  guint n = instance->n_items;
  g_autoptr (GArray) all = g_array_new (FALSE, FALSE, sizeof (int64_t));
  g_autofree int64_t *counts = g_new (int64_t, 2 * n);
  mpq_t least;

  list_configurations (instance, 0, instance->width, INT64_MAX, counts, all);

  guint rows = all->len / (2 * n);
  Dictionary d = { g_new (mpq_t, (rows + 1) * (n + 1)), g_new (guint, rows + n), rows, n };
  for (guint i = 0; i < (rows + 1) * (n + 1); i++)
    mpq_init (d.entries[i]);
  for (guint i = 0; i < rows + n; i++)
    d.variables[i] = i;
  for (guint j = 0; j < n; j++)
    {
      const PsItem *item = &instance->items[j];

      for (guint i = 0; i < rows; i++)
        {
          const int64_t *ways = &g_array_index (all, int64_t, 2 * (i * n + j));

          mpq_set_si (entry (&d, i, j), ways[0] * item->width + ways[1] * item->height,
                      item->width * item->height);
          mpq_canonicalize (entry (&d, i, j));
          mpq_set_si (entry (&d, i, n), 1, 1);
        }
      mpq_set_si (entry (&d, rows, j), -item->count, 1);
    }

  mpq_init (least);
  while (improve (&d, lin, least))
    ;
  mpq_set (lin, entry (&d, rows, n));
  mpq_clear (least);
  for (guint i = 0; i < (rows + 1) * (n + 1); i++)
    mpq_clear (d.entries[i]);
  g_free (d.entries);
  g_free (d.variables);
}
