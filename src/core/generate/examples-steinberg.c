/* The seven examples of the preprint "Two-dimensional strip packing problem". */
#include "generate/examples.h"

#include <glib/gi18n-lib.h>

const PsExample ps_steinberg_examples[] = {
  { "steinberg-1", N_ ("Steinberg example 1"), N_ ("Three wide items make one stack"), "steinberg",
    NULL, "2", "1x1 1x1 2x1" },
  { "steinberg-2", N_ ("Steinberg example 2"), N_ ("Items hang, but the height stays"), "steinberg",
    "tidy=drop", "30", "20x6 3x10 7x10 20x12 10x8 30x10" },
  { "steinberg-3", N_ ("Steinberg example 3"), N_ ("Containers within containers"), "steinberg",
    NULL, "30", "5x3 5x3 2x4 30x8 10x20 20x10 5x5 5x5 10x10 10x5 6x4 1x10 8x4 6x6 20x14" },
  { "steinberg-4", N_ ("Steinberg example 4"), N_ ("Nearly twice the optimal height"), "steinberg",
    "tidy=drop", "12", "4x3 4x9 1x12 2x3 2x7 2x2 5x2 5x6 5x4" },
  { "steinberg-5", N_ ("Steinberg example 5"), N_ ("A gap that can be closed"), "steinberg",
    "tidy=remove-gaps", "25", "10x8 10x8 12x4 12x4 25x3" },
  { "steinberg-6", N_ ("Steinberg example 6"), N_ ("Tidying cannot help here"), "steinberg", NULL,
    "10", "3x3 7x2 7x1 9x3 5x4 4x4 7x1" },
  { "steinberg-7", N_ ("Steinberg example 7"), N_ ("Dropping beats removing gaps"), "steinberg",
    "tidy=drop", "10", "1x1 1x1 10x8 3x1 9x1 2x1 1x1 3x1" },
  { 0 },
};
