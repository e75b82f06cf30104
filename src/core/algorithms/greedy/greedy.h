/* Algorithms that place each item once and never move it. */
#pragma once

#include "algorithms/algorithm.h"

extern const PsAlgorithm ps_nfdh;
extern const PsAlgorithm ps_ffdh;
extern const PsAlgorithm ps_bfdh;
extern const PsAlgorithm ps_bottom_left;
extern const PsAlgorithm ps_best_fit;
