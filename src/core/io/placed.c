#include "io/placed.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  PsRatio at[2];
  guint item;
  guint line : 31;
  guint rotated : 1;
} Position;

struct PsPlaced
{
  PsBuilder *builder;
  GArray *positions;
  GHashTable *items; /* the last item of each name, which the builder keeps */
};

PsPlaced *
ps_placed_new (PsBuilder *builder)
{
  PsPlaced *placed = g_new (PsPlaced, 1);

  *placed = (PsPlaced){ builder, g_array_new (FALSE, FALSE, sizeof (Position)),
                        g_hash_table_new (g_str_hash, g_str_equal) };
  return placed;
}

void
ps_placed_free (PsPlaced *placed)
{
  g_array_unref (placed->positions);
  g_hash_table_unref (placed->items);
  g_free (placed);
}

static bool
is_copy_of (const PsInstance *so_far, guint item, const PsItemSpec *spec)
{
  PsItemSpec earlier = ps_item_spec (so_far, item);
  return ps_ratio_compare (earlier.sides[0], spec->sides[0]) == 0
         && ps_ratio_compare (earlier.sides[1], spec->sides[1]) == 0;
}

bool
ps_placed_add (PsPlaced *placed, PsItemSpec spec, PsRatio x, PsRatio y, bool rotated,
               GError **error)
{
  const PsInstance *so_far = ps_builder_peek (placed->builder);
  Position position = { { x, y }, so_far->n_items, spec.line & G_MAXINT, rotated };
  bool named = spec.name != NULL && *spec.name != '\0';
  gpointer earlier;

  if (placed->positions->len == PS_MAX_ITEMS)
    return ps_fail (error, PS_ERROR_LIMIT,
                    _ ("there are more than %d placements, which is the limit"), PS_MAX_ITEMS);
  if (rotated)
    spec = (PsItemSpec){
      spec.name, { spec.sides[1], spec.sides[0] }, .count = 1, .rotate = true, .line = spec.line
    };

  if (named && g_hash_table_lookup_extended (placed->items, spec.name, NULL, &earlier)
      && is_copy_of (so_far, GPOINTER_TO_UINT (earlier), &spec))
    {
      position.item = GPOINTER_TO_UINT (earlier);
      ps_builder_add_copy (placed->builder, position.item, spec.rotate);
    }
  else if (!ps_builder_add (placed->builder, &spec, error))
    return false;
  else if (named)
    g_hash_table_insert (placed->items, ps_unconst (so_far->items[position.item].name),
                         GUINT_TO_POINTER (position.item));

  g_array_append_val (placed->positions, position);
  return true;
}

PsDocument *
ps_placed_finish (PsPlaced *placed, const PsSource *source, PsRatio height, GError **error)
{
  g_autoptr (PsDocument) document = ps_source_finish (source, placed->builder, error);
  PsLength at[2];

  if (document == NULL)
    return NULL;
  document->layout = ps_layout_new (document->instance);
  for (guint i = 0; i < placed->positions->len; i++)
    {
      const Position *position = &g_array_index (placed->positions, Position, i);

      if (!ps_layout_admit (document->layout, position->at, 2, at, error))
        {
          ps_fail_at (error, source->name, position->line);
          return NULL;
        }
      ps_layout_place (document->layout, position->item, position->rotated, at[0], at[1]);
    }
  if (height.num > 0 && ps_layout_admit (document->layout, &height, 1, at, NULL))
    document->layout->container[PS_AXIS_Y] = at[0];
  return g_steal_pointer (&document);
}
