/* The scene's panels, beside the strip. A click on a node goes to its step. */
#pragma once

#include "app/common/ps-pane.h"
#include "render/panels.h"

#define PS_TYPE_STRUCTURE_VIEW (ps_structure_view_get_type ())
G_DECLARE_FINAL_TYPE (PsStructureView, ps_structure_view, PS, STRUCTURE_VIEW, PsPane)

/* What is at a point of the view, as last drawn, or NULL. */
const PsHit *ps_structure_view_hit (PsStructureView *self, double x, double y);
