/* The numbers above the strip. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_FIGURES (ps_figures_get_type ())
G_DECLARE_FINAL_TYPE (PsFigures, ps_figures, PS, FIGURES, PsPane)
