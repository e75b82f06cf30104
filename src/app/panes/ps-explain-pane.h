/* The pseudo-code with its current line, and the conditions that the step tested. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_EXPLAIN_PANE (ps_explain_pane_get_type ())
G_DECLARE_FINAL_TYPE (PsExplainPane, ps_explain_pane, PS, EXPLAIN_PANE, PsPane)
