#include "generate/examples.h"

#include <glib/gi18n-lib.h>

const PsExample ps_parameterized_examples[] = {
  { "divisible", N_ ("Squares that divide"), N_ ("Largest first is optimal"), "divisible-squares",
    NULL, "31", "12x12*3 6x6*4 2x2*23 1x1*40" },
  { 0 },
};
