/* The two test scenarios of the preprint on Steinberg's algorithm. */
#pragma once

#include "generate/generator.h"

extern const PsGenerator ps_cut_generator;
extern const PsGenerator ps_random_generator;

#define PS_SCENARIO_GENERATORS &ps_cut_generator, &ps_random_generator
