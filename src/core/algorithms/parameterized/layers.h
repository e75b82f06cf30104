/* Next fit in any dimension: rows make up layers, and layers a stack. */
#pragma once

#include "model/layout.h"

/* Packs any counts, as blocks and tallest first, into a strip that every item fits. The layout is
 * "unknown" only if it would be higher than PS_LENGTH_MAX. */
PsLayout *ps_pack_layers (const PsInstance *instance);
