/* Next-fit decreasing height on blocks, so that the time depends on the types and not the counts.
 */
#include "algorithms/auto/methods.h"
#include "algorithms/blocks.h"

typedef struct
{
  PsLayout *layout;
  PsLength x;
  PsArea floor;
  PsArea ceiling;
} Shelf;

static void
put (Shelf *shelf, PsBlock block, int64_t columns, int64_t rows)
{
  if (columns == 0 || rows == 0)
    return;
  block.x = shelf->x;
  block.y = (PsLength) MIN (shelf->floor, PS_LENGTH_MAX);
  block.columns = columns;
  block.rows = rows;
  g_array_append_val (shelf->layout->blocks, block);
  shelf->x += columns * block.width;
  shelf->ceiling = MAX (shelf->ceiling, shelf->floor + (PsArea) rows * block.height);
  shelf->floor += (PsArea) (rows - 1) * block.height;
}

static void
put_on_new_shelves (Shelf *shelf, PsBlock block, int64_t columns, int64_t rows)
{
  if (columns == 0 || rows == 0)
    return;
  shelf->x = 0;
  shelf->floor = shelf->ceiling;
  put (shelf, block, columns, rows);
}

PsLayout *
ps_shelve_blocks (const PsInstance *instance)
{
  g_autofree PsKeyed *sorted = ps_items_tallest_first (instance);
  g_autoptr (PsLayout) layout = ps_layout_new (instance);
  Shelf shelf = { layout };

  for (guint i = 0; i < instance->n_items; i++)
    {
      PsBlock block = ps_block_at_origin (instance, sorted[i].index);
      int64_t count = instance->items[block.item].count;
      int64_t beside = MIN (count, (instance->width - shelf.x) / block.width);
      int64_t across = instance->width / block.width;

      put (&shelf, block, beside, 1);
      put_on_new_shelves (&shelf, block, across, (count - beside) / across);
      put_on_new_shelves (&shelf, block, (count - beside) % across, 1);
      if (shelf.ceiling > PS_LENGTH_MAX)
        return NULL;
    }
  return g_steal_pointer (&layout);
}
