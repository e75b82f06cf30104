/* How an experiment's values are spread. */
#pragma once

#include "render/pen.h"

/* @n bars of equal width, from @low to @high. */
void ps_draw_histogram (PsPen *pen, PsBox box, const guint *bins, guint n, double low, double high);
