/* The table of Lemma 4, holding only the states that were reached: for each, the earliest layer. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define STATES_MAX_BYTES ((gsize) 128 << 20)

typedef struct States States;

States *ps_states_new (gsize key_size);
void ps_states_free (States *states);

/* Records that @key was reached at @layer, and returns the earliest layer at which it was before,
 * or G_MAXUINT32. Past STATES_MAX_BYTES, new keys are forgotten. */
guint32 ps_states_reach (States *states, const guint8 *key, guint32 layer);

guint ps_states_length (const States *states);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (States, ps_states_free)
