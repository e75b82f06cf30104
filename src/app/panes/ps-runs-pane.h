/* The runs made on this document. A click brings one back. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_RUNS_PANE (ps_runs_pane_get_type ())
G_DECLARE_FINAL_TYPE (PsRunsPane, ps_runs_pane, PS, RUNS_PANE, PsPane)
