/* Steinberg's algorithm, which packs within twice the optimal height. */
#pragma once

#include "algorithms/algorithm.h"

extern const PsAlgorithm ps_steinberg;

#define PS_STEINBERG_ALGORITHMS &ps_steinberg
