/* Ashok, Kolay, Meesum and Saurabh (2017). */
#pragma once

#include "algorithms/algorithm.h"

#define PARAMETERIZED_FAMILY N_ ("Parameterized")
#define PARAMETERIZED_SOURCE                                                                       \
  "Ashok, Kolay, Meesum and Saurabh, Parameterized complexity of Strip Packing and Minimum "       \
  "Volume Packing, 2017"

extern const PsAlgorithm ps_compaction;
extern const PsAlgorithm ps_divisible_squares;
extern const PsAlgorithm ps_bounded_sides;
extern const PsAlgorithm ps_min_volume_tilings;
extern const PsAlgorithm ps_min_volume;
