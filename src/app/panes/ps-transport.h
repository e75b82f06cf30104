/* The step's sentence, and the controls that move through the steps. */
#pragma once

#include "app/common/ps-pane.h"

#define PS_TYPE_TRANSPORT (ps_transport_get_type ())
G_DECLARE_FINAL_TYPE (PsTransport, ps_transport, PS, TRANSPORT, PsPane)
