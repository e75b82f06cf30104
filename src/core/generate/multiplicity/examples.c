#include "generate/examples.h"

const PsExample ps_multiplicity_examples[] = { { 0 } };
