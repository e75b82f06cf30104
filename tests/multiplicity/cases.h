/* Seeded instances of few types, and the answers that owe nothing to the algorithm. */
#pragma once

#include "algorithms/multiplicity/multiplicity.h"
#include "support.h"

/* Up to @most_types types, with counts of every size from 1 to 10¹². */
const PsInstance *random_types (GRand *random, int least_types, int most_types, double rotating);

/* LIN in grid units, by a textbook simplex on the dual with every configuration listed. */
void listed_lin (const PsInstance *instance, mpq_t lin);
