#include "brute-force.h"

#define MOST 64

typedef struct
{
  const PsInstance *instance;
  int width;
  int height;
  uint64_t rows[MOST];
  int64_t left[MOST];
} Grid;

static bool
is_free (const Grid *grid, uint64_t columns, int y, int height)
{
  for (int row = y; row < y + height; row++)
    if ((grid->rows[row] & columns) != 0)
      return false;
  return true;
}

static void
toggle (Grid *grid, uint64_t columns, int y, int height)
{
  for (int row = y; row < y + height; row++)
    grid->rows[row] ^= columns;
}

/* The first free cell is either the bottom left of an item, or stays empty. */
static bool
fill (Grid *grid, int cell, int64_t copies, int64_t spare)
{
  if (copies == 0)
    return true;
  while (grid->rows[cell / grid->width] >> cell % grid->width & 1)
    cell++;

  int x = cell % grid->width, y = cell / grid->width;
  for (guint i = 0; i < grid->instance->n_items; i++)
    for (int turned = 0; grid->left[i] > 0 && turned <= grid->instance->items[i].rotate; turned++)
      {
        const PsItem *item = &grid->instance->items[i];
        int width = (int) (turned ? item->height : item->width);
        int height = (int) (turned ? item->width : item->height);

        if (x + width > grid->width || y + height > grid->height || (turned && width == height))
          continue;

        uint64_t columns = UINT64_MAX >> (MOST - width) << x;
        if (!is_free (grid, columns, y, height))
          continue;
        toggle (grid, columns, y, height);
        grid->left[i]--;
        if (fill (grid, cell + 1, copies - 1, spare))
          return true;
        grid->left[i]++;
        toggle (grid, columns, y, height);
      }
  return spare > 0 && fill (grid, cell + 1, copies, spare - 1);
}

bool
brute_force_fits (const PsInstance *instance, int width, int height)
{
  Grid grid = { instance, width, height };
  int64_t spare = width * height - (int64_t) instance->area;

  g_assert_true (width <= MOST && height <= MOST && instance->n_items <= MOST);
  for (guint i = 0; i < instance->n_items; i++)
    grid.left[i] = instance->items[i].count;
  return spare >= 0 && fill (&grid, 0, instance->copies, spare);
}

int
brute_force_height (const PsInstance *instance)
{
  int height = 1;

  while (!brute_force_fits (instance, (int) instance->width, height))
    height++;
  return height;
}

const PsInstance *
cut_rectangle (GRand *random, int width, int height, int pieces, double rotating, bool intact)
{
  int sides[MOST][2] = { { width, height } }, n = 1;
  g_autoptr (GString) items = g_string_new (NULL);
  g_autofree char *strip = g_strdup_printf ("%d", width);

  for (int tries = 0; n < pieces && tries < 4 * pieces; tries++)
    {
      int *piece = sides[g_rand_int_range (random, 0, n)], axis = g_rand_boolean (random);

      if (piece[axis] < 2)
        continue;
      sides[n][axis] = g_rand_int_range (random, 1, piece[axis]);
      sides[n][!axis] = piece[!axis];
      piece[axis] -= sides[n++][axis];
    }
  for (int tries = 0; !intact && tries < 4 * pieces; tries++)
    {
      int *piece = sides[g_rand_int_range (random, 0, n)], area = piece[0] * piece[1];
      int side = g_rand_int_range (random, 1, width + 1);

      intact = side != piece[0] && area % side == 0 && area / side <= height;
      piece[0] = intact ? side : piece[0];
      piece[1] = area / piece[0];
    }
  for (int i = 0; i < n; i++)
    g_string_append_printf (items, "%s%dx%d%s", i > 0 ? " " : "", sides[i][0], sides[i][1],
                            g_rand_double (random) < rotating ? "r" : "");
  return instance_of (strip, items->str);
}
