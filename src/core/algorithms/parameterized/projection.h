/* Do these rectangles fit a container? An exact search that settles one coordinate of every item
 * before the other. It is quick where a few large items decide the matter. */
#pragma once

#include "algorithms/parameterized/boxes.h"

#define PROJECTION_MAX_COPIES 64
#define PROJECTION_MAX_SIDE 1024

/* Whether the boxes are rectangles, and they and @size are within the limits. */
bool ps_projection_takes (const Boxes *boxes, const Vector *size);

/* "feasible", with every copy in @placed; "infeasible", which is proven; or "unknown" once @run is
 * stopped or after @node_limit nodes. Adds its nodes to @nodes, and passes checkpoints of @run. */
PsStatus ps_projection_decide (const Boxes *boxes, const Vector *size, int64_t node_limit,
                               PsRun *run, Placed *placed, int64_t *nodes);
