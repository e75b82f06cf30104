/* Several scenes side by side at one scale. */
#pragma once

#include "render/export.h"

/* The layouts under their titles. They are of one flat instance, or of several with equal grids. */
bool ps_save_comparison (const char *path, PsLayout *const *layouts, char *const *titles, guint n,
                         const PsFigureOptions *options, GError **error);
