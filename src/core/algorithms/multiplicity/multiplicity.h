/* Price (2014). */
#pragma once

#include "algorithms/algorithm.h"
#include "algorithms/multiplicity/lin.h"
#include "algorithms/multiplicity/program.h"

extern const PsAlgorithm ps_multiplicity;

/* What the program has proven so far. */
PsLin ps_program_lin (const PsProgram *program, bool solved);
