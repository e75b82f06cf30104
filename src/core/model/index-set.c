#include "model/index-set.h"

#include <stdint.h>

#define MAX_LEVELS 6
#define BIT(index) (UINT64_C (1) << ((index) % 64))

/* A bit above level 0 says that the word below it is not empty. */
struct PsIndexSet
{
  uint64_t *levels[MAX_LEVELS];
  guint n_levels;
};

PsIndexSet *
ps_index_set_new (guint size)
{
  PsIndexSet *set = g_new0 (PsIndexSet, 1);

  /* The spare word lets a search step past the end. */
  do
    {
      size /= 64;
      set->levels[set->n_levels++] = g_new0 (uint64_t, size + 2);
    }
  while (size > 0);
  return set;
}

void
ps_index_set_free (PsIndexSet *set)
{
  for (guint level = 0; level < set->n_levels; level++)
    g_free (set->levels[level]);
  g_free (set);
}

void
ps_index_set_add (PsIndexSet *set, guint index)
{
  for (guint level = 0; level < set->n_levels; level++, index /= 64)
    set->levels[level][index / 64] |= BIT (index);
}

void
ps_index_set_remove (PsIndexSet *set, guint index)
{
  for (guint level = 0; level < set->n_levels; level++, index /= 64)
    {
      set->levels[level][index / 64] &= ~BIT (index);
      if (set->levels[level][index / 64] != 0)
        return;
    }
}

guint
ps_index_set_next (const PsIndexSet *set, guint index)
{
  for (guint level = 0; level < set->n_levels; level++, index = index / 64 + 1)
    {
      uint64_t word = set->levels[level][index / 64] & ~(BIT (index) - 1);

      if (word == 0)
        continue;
      index = index / 64 * 64 + (guint) __builtin_ctzll (word);
      while (level-- > 0)
        index = index * 64 + (guint) __builtin_ctzll (set->levels[level][index]);
      return index;
    }
  return PS_NONE;
}

guint
ps_index_set_before (const PsIndexSet *set, guint index)
{
  for (guint level = 0; level < set->n_levels; level++, index /= 64)
    {
      uint64_t word = set->levels[level][index / 64] & (BIT (index) - 1);

      if (word == 0)
        continue;
      index = index / 64 * 64 + 63 - (guint) __builtin_clzll (word);
      while (level-- > 0)
        index = index * 64 + 63 - (guint) __builtin_clzll (set->levels[level][index]);
      return index;
    }
  return PS_NONE;
}
