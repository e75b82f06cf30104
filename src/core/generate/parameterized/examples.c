#include "generate/examples.h"

const PsExample ps_parameterized_examples[] = { { 0 } };
