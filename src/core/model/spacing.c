#include "model/spacing.h"

#include "model/builder.h"

/* @grid_unit is admitted first, so that the result's grid is at least that fine. */
static const PsInstance *
rebuild (const PsInstance *instance, PsRatio grid_unit, PsRatio growth, GError **error)
{
  g_autoptr (PsBuilder) builder = ps_builder_new_like (instance);
  PsRatio width = ps_instance_ratio (instance, instance->width);

  if (!ps_builder_set_strip (builder, PS_AXIS_X, grid_unit, error)
      || !ps_builder_set_strip (builder, PS_AXIS_X, ps_instance_ratio (instance, 1), error)
      || !ps_ratio_add (&width, growth, error)
      || !ps_builder_set_strip (builder, PS_AXIS_X, width, error))
    return NULL;
  for (guint i = 0; i < instance->n_items; i++)
    {
      PsItemSpec spec = ps_item_spec (instance, i);

      if (!ps_ratio_add (&spec.sides[0], growth, error)
          || !ps_ratio_add (&spec.sides[1], growth, error)
          || !ps_builder_add (builder, &spec, error))
        return NULL;
    }
  return ps_builder_finish (builder, error);
}

const PsInstance *
ps_instance_grow (const PsInstance *instance, PsRatio spacing, GError **error)
{
  return rebuild (instance, spacing, spacing, error);
}

const PsInstance *
ps_instance_on_grid_of (const PsInstance *instance, const PsInstance *finer, GError **error)
{
  return instance->scale == finer->scale
             ? ps_instance_ref (instance)
             : rebuild (instance, ps_instance_ratio (finer, 1), (PsRatio){ 0, 1 }, error);
}

PsLayout *
ps_layout_grow (const PsLayout *layout, PsLength by)
{
  PsLayout *grown = ps_layout_copy (layout);

  /* Within a block the copies touch, so it grows as one rectangle. */
  for (guint i = 0; by != 0 && i < grown->blocks->len; i++)
    {
      PsBlock *b = ps_layout_block (grown, i);
      *b = (PsBlock){
        b->x, b->y, b->width * b->columns + by, b->height * b->rows + by, 1, 1, b->item, b->rotated
      };
    }
  if (by != 0 && ps_layout_wall (layout, PS_AXIS_X) > 0)
    grown->container[PS_AXIS_X] = ps_layout_wall (layout, PS_AXIS_X) + by;
  return grown;
}

PsLayout *
ps_layout_shrink (const PsLayout *grown, const PsInstance *instance, PsRatio spacing,
                  GError **error)
{
  g_autoptr (PsLayout) copies = grown->blocks->len < grown->instance->copies
                                    ? ps_layout_unblock (grown)
                                    : ps_layout_copy (grown);
  g_autoptr (PsLayout) moved = ps_layout_transfer (copies, instance, error);
  PsLength by;

  if (moved == NULL || !ps_layout_admit (moved, &spacing, 1, &by, error))
    return NULL;

  PsLayout *layout = ps_layout_grow (moved, -by);
  layout->container[PS_AXIS_X] = 0;
  layout->spacing = by;
  layout->status = grown->status;
  layout->lower_bound = grown->lower_bound;
  if (!ps_ratio_add (&layout->lower_bound, (PsRatio){ -spacing.num, spacing.den }, NULL)
      || layout->lower_bound.num < 0)
    layout->lower_bound = (PsRatio){ 0, 1 };
  return layout;
}
