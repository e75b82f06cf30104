#include "generate/examples.h"

#include <glib/gi18n-lib.h>

#define SHELF_ITEMS "12x7 14x6 9x5 5x5 8x4 7x4 6x3 4x3 3x2 10x2"

const PsExample ps_greedy_examples[] = {
  { "next-fit", N_ ("Next fit"), N_ ("Only the top level stays open"), "nfdh", NULL, "20",
    SHELF_ITEMS },
  { "first-fit", N_ ("First fit"), N_ ("The same items, filling lower levels"), "ffdh", NULL, "20",
    SHELF_ITEMS },
  { "best-level", N_ ("Best fit"), N_ ("The same items, into the tightest level"), "bfdh", NULL,
    "20", SHELF_ITEMS },
  { "bottom-left", N_ ("Bottom-left"), N_ ("Small items slip into holes"), "bottom-left", NULL,
    "20", "13x4 11x6 10x3 8x7 7x3 6x5 5x2 4x6 3x3 2x4" },
  { "skyline", N_ ("Skyline best-fit"), N_ ("The lowest gap picks its item"), "best-fit", NULL,
    "24", "14x5 11x4 9x8 8x3 7x6 6x9 6x4 5x5 4x7 4x3 3x6" },
  { 0 },
};
