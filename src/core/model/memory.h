#pragma once

#include <glib.h>

/* Asks for huge pages under a large block that is still untouched, and returns it. At a million
 * items, faulting small pages in takes longer than the packing. */
void *ps_advise_large (void *block, gsize size);

/* As g_new(), for an array that grows with the instance. */
#define ps_new_large(type, n)                                                                      \
  ((type *) ps_advise_large (g_new (type, n), sizeof (type) * (gsize) (n)))
