#include "generate/examples.h"

const PsExample ps_auto_examples[] = { { 0 } };
