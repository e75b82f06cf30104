/* The strokes that a solid picture is made of. */
#pragma once

#include "render/solid/room.h"

/* Adds to the path the face of the box from @low to @high that lies across @axis, at @at. */
void ps_trace_face (PsPen *pen, const PsRoom *room, const double *low, const double *high,
                    PsAxis axis, double at);

/* Draws where the upright partitions meet a face of the container, or a plate. */
void ps_draw_partition_traces (PsPen *pen, const PsRoom *room, PsAxis axis, double at);

/* Draws the pieces and plates, each hiding what is behind it. */
void ps_draw_bodies (PsPen *pen, const PsRoom *room, const PsLook *look);
