/* The strip: draws the session's scene, and zooms and pans. */
#pragma once

#include "ps-pane.h"
#include "ps-viewport.h"

#define PS_TYPE_CANVAS (ps_canvas_get_type ())
G_DECLARE_FINAL_TYPE (PsCanvas, ps_canvas, PS, CANVAS, PsPane)

/* Zooms about the centre. */
void ps_canvas_zoom (PsCanvas *self, double factor);
void ps_canvas_fit (PsCanvas *self);

/* Up to date with the scene and the size. NULL while there is no scene. */
PsViewport *ps_canvas_get_viewport (PsCanvas *self);
