/* The picker, the options, and the buttons that run, pause and stop. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_ALGORITHM_PANE (ps_algorithm_pane_get_type ())
G_DECLARE_FINAL_TYPE (PsAlgorithmPane, ps_algorithm_pane, PS, ALGORITHM_PANE, PsPane)
