#include "generate/generator.h"

const PsGenerator *const ps_parameterized_generators[] = { NULL };
