#include "algorithms/auto/memo.h"

#include <stdint.h>

#define FIRST_SLOTS 256
#define MOST_WORDS 8000000

void
ps_memo_init (Memo *memo)
{
  *memo = (Memo){ g_new0 (MemoSlot, FIRST_SLOTS), FIRST_SLOTS, 0,
                  g_array_new (FALSE, TRUE, sizeof (int)) };
  g_array_set_size (memo->words, 1);
}

void
ps_memo_clear (Memo *memo)
{
  g_free (memo->slots);
  g_array_unref (memo->words);
}

static guint
hash_of (const int *state, int n)
{
  uint64_t hash = 0;

  for (int i = 0; i < n; i++)
    hash = (hash + (guint) state[i]) * UINT64_C (0x9e3779b97f4a7c15);
  return (guint) (hash >> 32);
}

/* The slot of the state, or the empty one where it would go. */
static MemoSlot *
find (const Memo *memo, const int *state, int n, guint hash)
{
  for (guint i = hash;; i++)
    {
      MemoSlot *slot = &memo->slots[i & (memo->n_slots - 1)];
      const int *known = &g_array_index (memo->words, int, slot->start);

      if (slot->start == 0
          || (slot->hash == hash && known[0] == n
              && memcmp (known + 2, state, n * sizeof *state) == 0))
        return slot;
    }
}

static void
grow (Memo *memo)
{
  g_autofree MemoSlot *old = memo->slots;

  memo->n_slots *= 2;
  memo->slots = g_new0 (MemoSlot, memo->n_slots);
  for (guint i = 0; i < memo->n_slots / 2; i++)
    {
      guint k = old[i].hash;

      while (old[i].start != 0 && memo->slots[k & (memo->n_slots - 1)].start != 0)
        k++;
      if (old[i].start != 0)
        memo->slots[k & (memo->n_slots - 1)] = old[i];
    }
}

void
ps_memo_add (Memo *memo, const int *state, int n, int handicap)
{
  if (memo->words->len > MOST_WORDS)
    {
      ps_memo_clear (memo);
      ps_memo_init (memo);
    }
  if (2 * memo->n_states >= memo->n_slots)
    grow (memo);

  guint hash = hash_of (state, n);
  MemoSlot *slot = find (memo, state, n, hash);

  if (slot->start == 0)
    {
      *slot = (MemoSlot){ hash, memo->words->len };
      memo->n_states++;
      g_array_append_vals (memo->words, ((int[]){ n, handicap }), 2);
      g_array_append_vals (memo->words, state, n);
    }
  g_array_index (memo->words, int, slot->start + 1) = handicap;
}

bool
ps_memo_has (const Memo *memo, const int *state, int n, int handicap)
{
  const MemoSlot *slot = find (memo, state, n, hash_of (state, n));
  return slot->start != 0 && g_array_index (memo->words, int, slot->start + 1) <= handicap;
}
