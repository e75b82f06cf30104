#include "model/sort.h"

#define DIGIT_BITS 11
#define FEW 48
#define CACHED 16384

static void
insertion_sort (PsKeyed *entries, gsize n)
{
  for (gsize i = 1; i < n; i++)
    {
      PsKeyed entry = entries[i];
      gsize at = i;

      for (; at > 0 && entries[at - 1].key > entry.key; at--)
        entries[at] = entries[at - 1];
      entries[at] = entry;
    }
}

/* The keys less @low, and the bits in which those differ. */
typedef struct
{
  uint64_t low;
  guint first_bit;
  guint end_bit;
} KeyRange;

static KeyRange
key_range (const PsKeyed *entries, gsize n)
{
  int64_t low = entries[0].key;
  uint64_t used = 0;

  for (gsize i = 1; i < n; i++)
    low = MIN (low, entries[i].key);
  for (gsize i = 0; i < n; i++)
    used |= (uint64_t) entries[i].key - (uint64_t) low;
  if (used == 0)
    return (KeyRange){ 0 };
  return (KeyRange){ (uint64_t) low, (guint) __builtin_ctzll (used),
                     64 - (guint) __builtin_clzll (used) };
}

/* One stable counting pass. Leaves in @ends where each digit's entries end. */
static void
distribute (const PsKeyed *from, PsKeyed *to, gsize n, uint64_t low, guint shift, guint bits,
            gsize *ends)
{
  uint64_t mask = (UINT64_C (1) << bits) - 1;
  gsize start = 0;

  memset (ends, 0, sizeof *ends << bits);
  for (gsize i = 0; i < n; i++)
    ends[((uint64_t) from[i].key - low) >> shift & mask]++;
  for (gsize digit = 0; digit <= mask; digit++)
    {
      gsize count = ends[digit];
      ends[digit] = start;
      start += count;
    }
  for (gsize i = 0; i < n; i++)
    to[ends[((uint64_t) from[i].key - low) >> shift & mask]++] = from[i];
}

/* A long array is split by its highest digit first, so that the other passes run in the cache. */
static void
radix_sort (PsKeyed *entries, PsKeyed *spare, gsize n)
{
  if (n <= FEW)
    {
      insertion_sort (entries, n);
      return;
    }

  KeyRange range = key_range (entries, n);
  guint width = range.end_bit - range.first_bit;
  gsize ends[1 << DIGIT_BITS];

  if (n > CACHED && width > DIGIT_BITS)
    {
      guint bits = 8;

      distribute (entries, spare, n, range.low, range.end_bit - bits, bits, ends);
      for (gsize digit = 0, start = 0; digit < (gsize) 1 << bits; start = ends[digit++])
        {
          memcpy (entries + start, spare + start, (ends[digit] - start) * sizeof *entries);
          radix_sort (entries + start, spare + start, ends[digit] - start);
        }
      return;
    }

  PsKeyed *from = entries;
  PsKeyed *to = spare;
  guint bits = MIN (DIGIT_BITS, g_bit_storage (n));

  for (guint shift = range.first_bit; shift < range.end_bit; shift += bits)
    {
      PsKeyed *sorted = to;

      distribute (from, to, n, range.low, shift, bits, ends);
      to = from;
      from = sorted;
    }
  if (from != entries)
    memcpy (entries, from, n * sizeof *entries);
}

void
ps_sort_keyed (PsKeyed *entries, gsize n)
{
  g_autofree PsKeyed *spare = n > FEW ? ps_new_large (PsKeyed, n) : NULL;
  radix_sort (entries, spare, n);
}

guint *
ps_rank_lengths (const PsLength *values, gsize n, guint *n_distinct)
{
  g_autofree PsKeyed *sorted = ps_new_large (PsKeyed, n);
  guint *ranks = ps_new_large (guint, n);
  guint distinct = 0;

  for (gsize i = 0; i < n; i++)
    sorted[i] = (PsKeyed){ values[i], (guint) i };
  ps_sort_keyed (sorted, n);
  for (gsize i = 0; i < n; i++)
    {
      distinct += i == 0 || sorted[i].key != sorted[i - 1].key;
      ranks[sorted[i].index] = distinct - 1;
    }
  *n_distinct = distinct;
  return ranks;
}

guint
ps_count_at_most (const PsLength *sorted, guint n, PsLength limit)
{
  guint low = 0;

  while (n > 0)
    {
      guint half = n / 2;
      bool above = sorted[low + half] <= limit;

      low = above ? low + half + 1 : low;
      n = above ? n - half - 1 : half;
    }
  return low;
}
