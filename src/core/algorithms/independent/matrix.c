#include "algorithms/independent/matrix.h"

#define MAX_CELLS (2 * PS_MATRIX_MAX_COPIES)

static void
allocate (PsMatrix *matrix, guint rows, guint columns)
{
  *matrix
      = (PsMatrix){ rows, columns, g_new (guint, rows * columns), g_new (guint, rows * columns) };
}

void
ps_matrix_clear (PsMatrix *matrix)
{
  g_free (matrix->ranks);
  g_free (matrix->places);
}

void
ps_matrix_swap (PsMatrix *matrix, guint cell, guint other)
{
  guint rank = matrix->ranks[cell];

  matrix->ranks[cell] = matrix->ranks[other];
  matrix->ranks[other] = rank;
  matrix->places[matrix->ranks[cell]] = cell;
  matrix->places[rank] = other;
}

void
ps_matrix_shuffle (PsMatrix *matrix, const PsSipp *cells, guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  PsLength width = cells->size[PS_AXIS_X][0];
  guint columns = 1;

  while (columns * columns < cells->n
         && (width += cells->size[PS_AXIS_X][columns]) <= cells->room[PS_AXIS_X])
    columns++;
  allocate (matrix, (cells->n + columns - 1) / columns, columns);
  for (guint cell = 0; cell < matrix->rows * columns; cell++)
    {
      matrix->ranks[cell] = cell;
      ps_matrix_swap (matrix, cell, g_rand_int_range (random, 0, (int) cell + 1));
    }
}

/* Appends a row's numbers, and returns how many it has; or 0 if one is not a number. */
static guint
read_row (const char *text, GArray *numbers)
{
  g_auto (GStrv) words = g_strsplit_set (text, ", ", 0);
  guint before = numbers->len;

  for (guint i = 0; words[i] != NULL; i++)
    {
      guint64 number;

      if (*words[i] == '\0')
        continue;
      if (!g_ascii_string_to_unsigned (words[i], 10, 1, G_MAXINT, &number, NULL))
        return 0;
      g_array_append_val (numbers, number);
    }
  return numbers->len - before;
}

bool
ps_matrix_parse (PsMatrix *matrix, const PsSipp *cells, const char *text, GError **error)
{
  g_auto (GStrv) rows = g_strsplit_set (text, "/;", 0);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (guint64));
  guint columns = 0;

  for (guint row = 0; rows[row] != NULL; row++)
    {
      guint length = read_row (rows[row], numbers);

      if (length == 0 || (row > 0 && length != columns))
        return ps_fail (error, PS_ERROR_USAGE,
                        _ ("a matrix is rows of equally many whole numbers from 1, such as "
                           "3,1/2,4, but row %u is not"),
                        row + 1);
      columns = length;
    }
  if (numbers->len < cells->n || numbers->len > MAX_CELLS)
    return ps_fail (error, PS_ERROR_USAGE, _ ("the matrix needs from %u to %d cells, but has %u"),
                    cells->n, MAX_CELLS, numbers->len);

  allocate (matrix, numbers->len / columns, columns);
  memset (matrix->places, 0xff, numbers->len * sizeof (guint));
  for (guint cell = 0; cell < numbers->len; cell++)
    {
      guint rank = (guint) g_array_index (numbers, guint64, cell) - 1;

      if (rank >= numbers->len || matrix->places[rank] != G_MAXUINT)
        return ps_fail (error, PS_ERROR_USAGE,
                        _ ("the matrix must hold each of 1 to %u once, so this %u is one too many"),
                        numbers->len, rank + 1);
      matrix->ranks[cell] = rank;
      matrix->places[rank] = cell;
    }

  g_autoptr (PsLayout) layout = ps_matrix_layout (matrix, cells);
  if (ps_sipp_extent (cells, layout, PS_AXIS_X) > cells->room[PS_AXIS_X])
    return ps_fail (error, PS_ERROR_USAGE, _ ("the matrix's columns are wider than the strip (%s)"),
                    ps_instance_text (cells->instance, cells->instance->width).str);
  return true;
}

PsLayout *
ps_matrix_layout (const PsMatrix *matrix, const PsSipp *cells)
{
  g_autofree guint *slabs = g_new (guint, 2 * cells->n);

  for (guint rank = 0; rank < cells->n; rank++)
    {
      slabs[2 * rank + PS_AXIS_X] = matrix->places[rank] % matrix->columns;
      slabs[2 * rank + PS_AXIS_Y] = matrix->places[rank] / matrix->columns;
    }
  return ps_sipp_layout (cells, slabs, cells->n);
}
