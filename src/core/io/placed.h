/* Collects rectangles with positions, as other programs write layouts, into a document whose
 * instance is just those rectangles. */
#pragma once

#include "io/source.h"

typedef struct PsPlaced PsPlaced;

/* The items go to @builder, which stays the caller's. */
PsPlaced *ps_placed_new (PsBuilder *builder);
void ps_placed_free (PsPlaced *placed);

/* @spec has the sides as they lie. Rectangles with the same name and size are copies of one item.
 */
bool ps_placed_add (PsPlaced *placed, PsItemSpec spec, PsRatio x, PsRatio y, bool rotated,
                    GError **error);

/* @height is the one that the file states, or 0. */
PsDocument *ps_placed_finish (PsPlaced *placed, const PsSource *source, PsRatio height,
                              GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsPlaced, ps_placed_free)
