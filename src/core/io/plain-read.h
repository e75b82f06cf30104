#pragma once

#include "io/source.h"

/* The strip's width, the number of items, and then `width height` a line. */
PsDocument *ps_read_plain (const PsSource *source, GError **error);
