/* Makes an instance from a generator and a seed. Emits "generated" with it, and then closes. */
#pragma once

#include "app/common/ps-widgets.h"

#define PS_TYPE_GENERATE_DIALOG (ps_generate_dialog_get_type ())
G_DECLARE_FINAL_TYPE (PsGenerateDialog, ps_generate_dialog, PS, GENERATE_DIALOG, AdwWindow)
