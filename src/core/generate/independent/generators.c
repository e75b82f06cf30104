#include "generate/generator.h"

const PsGenerator *const ps_independent_generators[] = { NULL };
