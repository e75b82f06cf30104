/* The orders and coordinate ranks that a sweep over a layout's blocks needs. */
#pragma once

#include "model/layout.h"
#include "model/sort.h"

/* The blocks by rising low edge along @axis, or by rising high edge. Free with g_free(). */
PsKeyed *ps_sweep_by_low (const PsLayout *layout, PsAxis axis);
PsKeyed *ps_sweep_by_high (const PsLayout *layout, PsAxis axis);

/* A block's left and right edges, as ranks among all such edges. */
typedef struct
{
  guint left;
  guint right;
} PsSpan;

/* The span of each block (free with g_free()), and in @n_edges the number of distinct edges. */
PsSpan *ps_sweep_spans (const PsLayout *layout, guint *n_edges);
