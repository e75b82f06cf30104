/* Answers found cell by cell on the instance's own grid, with no code shared with the algorithms.
 */
#pragma once

#include "support.h"

/* Up to @most_items items of @axes sides, each at most @longest, some of which may turn. The
 * strip's sides are from @longest to twice that. */
const PsInstance *random_boxes (GRand *random, guint axes, int most_items, int longest,
                                int most_count);

/* By the layout check, which takes any dimension and any counts. */
void assert_faultless (const PsLayout *layout);

bool brute_fits (const PsInstance *instance, const PsLength *size);
PsLength brute_height (const PsInstance *instance);
int64_t brute_volume (const PsInstance *instance);
