#include "generate/examples.h"

const PsExample ps_exact_examples[] = { { 0 } };
