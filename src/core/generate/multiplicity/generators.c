#include "generate/generator.h"

const PsGenerator *const ps_multiplicity_generators[] = { NULL };
