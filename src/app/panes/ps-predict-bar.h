/* While it is visible, stops before each decision and asks what the algorithm will do. Emits
 * "entered" when it is done with the keyboard. */
#pragma once

#include "app/views/ps-canvas.h"

#define PS_TYPE_PREDICT_BAR (ps_predict_bar_get_type ())
G_DECLARE_FINAL_TYPE (PsPredictBar, ps_predict_bar, PS, PREDICT_BAR, PsPane)

/* Takes clicks on the canvas as answers. */
void ps_predict_bar_watch (PsPredictBar *self, PsCanvas *canvas);

/* Answers with a point, in grid units. Returns false if no place is being asked for. */
bool ps_predict_bar_point_at (PsPredictBar *self, double x, double y);
