/* Branch-and-bound, after Kenmochi et al. (2007). */
#pragma once

#include "algorithms/algorithm.h"

extern const PsAlgorithm ps_sequence_pair;
extern const PsAlgorithm ps_perfect;
extern const PsAlgorithm ps_staircase;
extern const PsAlgorithm ps_g_staircase;
