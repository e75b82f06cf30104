#include "generate/examples.h"

const PsExample ps_independent_examples[] = { { 0 } };
