/* The examples, each a card that starts its run. */
#pragma once

#include "app/common/ps-widgets.h"

#define PS_TYPE_START_PAGE (ps_start_page_get_type ())
G_DECLARE_FINAL_TYPE (PsStartPage, ps_start_page, PS, START_PAGE, AdwBin)
