#include "generate/examples.h"

#include <glib/gi18n-lib.h>

const PsExample ps_parameterized_examples[] = {
  { "least-rectangle", N_ ("Squares 1 to 8"), N_ ("The smallest rectangle that holds them"),
    "min-volume", NULL, NULL, "1x1 2x2 3x3 4x4 5x5 6x6 7x7 8x8" },
  { "least-box", N_ ("The smallest box"), N_ ("Six slabs interlock in a cube"), "min-volume", NULL,
    NULL, "1x2x2*2 2x1x2*2 2x2x1*2" },
  { "tilings", N_ ("Tilings of a grid"), N_ ("Solid and dotted edges make a pinwheel"),
    "min-volume-tilings", NULL, NULL, "3x1 1x3 3x2 2x3" },
  { "layers", N_ ("Layer by layer"), N_ ("Short sides leave few states to remember"),
    "bounded-sides", NULL, "11", "3x2*3 2x3*3 2x2*3 1x3*2" },
  { "divisible", N_ ("Squares that divide"), N_ ("Largest first is optimal"), "divisible-squares",
    NULL, "31", "12x12*3 6x6*4 2x2*23 1x1*40" },
  { "compaction", N_ ("Sliding together"), N_ ("Sweeps push every item into the corner"), "compact",
    NULL, "16", "5x7 3x6 6x5 4x4 7x3 3x3 5x2 2x2 4x1" },
  { 0 },
};
