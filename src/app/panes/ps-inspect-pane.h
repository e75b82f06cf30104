/* What is wrong with the document's layout, or why it is as tall as it is. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_INSPECT_PANE (ps_inspect_pane_get_type ())
G_DECLARE_FINAL_TYPE (PsInspectPane, ps_inspect_pane, PS, INSPECT_PANE, PsPane)
