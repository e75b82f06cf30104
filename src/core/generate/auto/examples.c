#include "generate/examples.h"

#include <glib/gi18n-lib.h>

const PsExample ps_auto_examples[] = {
  { "closing-in", N_ ("How low can it go?"), N_ ("The layout and the bound close in"), "auto", NULL,
    "20", "13x5 12x7 11x4 9x8 8x5 7x9 6x6 5x11 5x4 4x7 3x8" },
  { 0 },
};
