/* Sorting by integer keys in linear time, and the ranks of coordinates that sweeps work on. */
#pragma once

#include "model/length.h"
#include "model/memory.h"

typedef struct
{
  int64_t key;
  guint index;
} PsKeyed;

/* Sorts by rising key. Equal keys keep their order, so sort by the lesser criterion first. */
void ps_sort_keyed (PsKeyed *entries, gsize n);

/* Numbers the distinct values from 0, in rising order. Returns the number of each of the @n values
 * (free with g_free()), and in @n_distinct how many there are. */
guint *ps_rank_lengths (const PsLength *values, gsize n, guint *n_distinct);

/* How many of @n rising values are at most @limit. */
guint ps_count_at_most (const PsLength *sorted, guint n, PsLength limit);
