/* OR-Tools CP-SAT as a peer, through the solve.mjs in the folder that PACKSCOPE_CP_SAT names. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returns a table from each of the @paths to its result in a few words. It is empty, after saying
 * why, if the peer is skipped. */
GHashTable *cp_sat_solve (const GPtrArray *paths, bool rotate, double time_limit);
