#include "generate/examples.h"

#include <glib/gi18n-lib.h>

#define PINWHEEL "5x8 5x5 7x3 4x4 3x4 5x2 2x4"

const PsExample ps_exact_examples[] = {
  { "perfect", N_ ("Perfect packing"), N_ ("Each cut shows its cause"), "perfect", NULL, "12",
    PINWHEEL },
  { "no-perfect", N_ ("A proof that none exists"), N_ ("Six rules close the whole tree"), "perfect",
    "stair-limit=off", "10", "6x6 4x5 3x4 3x2*2" },
  { "lp-cut", N_ ("The LP cut"), N_ ("Not even fractions of items fit"), "perfect",
    "branching=bottom-left dp-cut=off lp-cut=on", "12", PINWHEEL },
  { "fillers", N_ ("Staircase with fillers"), N_ ("Unit squares stand in for waste"), "staircase",
    NULL, "10", "6x6 4x5 6x3 4x3 4x2 2x3" },
  { "abandoned-space", N_ ("Generalised staircase"), N_ ("Space behind the frontier is given up"),
    "g-staircase", NULL, "10", "6x4 5x4 6x3 3x6 2x5 3x2" },
  { "sequence-pair", N_ ("Sequence pairs"), N_ ("Two orders describe a layout"), "sequence-pair",
    NULL, "10", "6x3 4x4 6x2 4x3" },
  { 0 },
};
