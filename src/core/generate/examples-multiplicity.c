#include "generate/examples.h"

#include <glib/gi18n-lib.h>

const PsExample ps_multiplicity_examples[] = {
  { "trillion", N_ ("A trillion rectangles"), N_ ("Three types, folded to fit the screen"),
    "multiplicity", NULL, "1000", "301x70*200000000270 227x110*300000000040 149x53*500000000031" },
  { "four-types", N_ ("Four types"), N_ ("A linear program finds the best rows"), "multiplicity",
    NULL, "100", "45x30*97 36x17*610 31x23*395 14x40*211" },
  { "triangles", N_ ("Two triangles"), N_ ("Rounded rows interlock"), "multiplicity", NULL, "40",
    "3x8*14 6x4*7 5x6*16" },
  { "two-types-up", N_ ("Two types, thick slices"), N_ ("Both rows are rounded up"), "multiplicity",
    NULL, "29", "4x5*21 3x7*22" },
  { "two-types-down", N_ ("Two types, thin slices"), N_ ("They merge and share one row"),
    "multiplicity", NULL, "27", "4x8*15 3x8*16" },
  { "ellipsoid", N_ ("Shrinking ellipses"), N_ ("The ellipsoid method finds the prices"),
    "multiplicity", "lp=ellipsoid", "10", "4x3*12 3x5*5" },
  { 0 },
};
