/* States from which a search has failed. They are compared whole, so a clash of hashes proves
 * nothing. A memo that is full forgets everything. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct
{
  guint hash;
  guint start; /* in the words; 0 for an empty slot */
} MemoSlot;

typedef struct
{
  MemoSlot *slots;
  guint n_slots;
  guint n_states;
  GArray *words; /* of int: for each state its length, its handicap, and itself */
} Memo;

void ps_memo_init (Memo *memo);
void ps_memo_clear (Memo *memo);

/* A search that fails from a @state of @n ints would also fail with a greater @handicap. */
void ps_memo_add (Memo *memo, const int *state, int n, int handicap);
bool ps_memo_has (const Memo *memo, const int *state, int n, int handicap);
