/* A saw's kerf between items, but not at the walls. Packing with a spacing is the same as packing
 * without one once every item, and the strip, has grown by it to the right and upwards. */
#pragma once

#include "model/layout.h"

/* Returns the instance with its items and its strip grown by @spacing, in the user's units. */
const PsInstance *ps_instance_grow (const PsInstance *instance, PsRatio spacing, GError **error);

/* Returns @instance as it is, but on the grid of @finer. */
const PsInstance *ps_instance_on_grid_of (const PsInstance *instance, const PsInstance *finer,
                                          GError **error);

/* Returns a layout with each block and the walls grown by @by, which may be negative. It is only
 * geometry: the blocks no longer have their items' sizes. */
PsLayout *ps_layout_grow (const PsLayout *layout, PsLength by);

/* Turns a layout of a grown instance into one of @instance, with a block for each copy. */
PsLayout *ps_layout_shrink (const PsLayout *grown, const PsInstance *instance, PsRatio spacing,
                            GError **error);
