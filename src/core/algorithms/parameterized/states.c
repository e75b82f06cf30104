#include "algorithms/parameterized/states.h"

#define FIRST_SLOTS 256

typedef struct
{
  guint32 hash;
  guint32 number; /* of the key, from 1; 0 in an empty slot */
  guint32 layer;
} Slot;

struct States
{
  gsize key_size;
  GByteArray *keys;
  Slot *slots; /* at most half full */
  guint n_slots;
  guint length;
};

States *
ps_states_new (gsize key_size)
{
  States *states = g_new (States, 1);

  *states = (States){ key_size, g_byte_array_new (), g_new0 (Slot, FIRST_SLOTS), FIRST_SLOTS };
  return states;
}

void
ps_states_free (States *states)
{
  g_byte_array_unref (states->keys);
  g_free (states->slots);
  g_free (states);
}

guint
ps_states_length (const States *states)
{
  return states->length;
}

/* FNV-1a. */
static guint32
hash_of (const guint8 *key, gsize size)
{
  guint64 hash = G_GUINT64_CONSTANT (14695981039346656037);

  for (gsize i = 0; i < size; i++)
    hash = (hash ^ key[i]) * G_GUINT64_CONSTANT (1099511628211);
  return (guint32) (hash ^ hash >> 32);
}

static void
grow (States *s)
{
  g_autofree Slot *old = s->slots;
  guint n_old = s->n_slots;

  s->n_slots *= 2;
  s->slots = g_new0 (Slot, s->n_slots);
  for (guint i = 0; i < n_old; i++)
    if (old[i].number != 0)
      {
        guint at = old[i].hash & (s->n_slots - 1);

        while (s->slots[at].number != 0)
          at = (at + 1) & (s->n_slots - 1);
        s->slots[at] = old[i];
      }
}

guint32
ps_states_reach (States *s, const guint8 *key, guint32 layer)
{
  guint32 hash = hash_of (key, s->key_size);
  guint at = hash & (s->n_slots - 1);

  for (; s->slots[at].number != 0; at = (at + 1) & (s->n_slots - 1))
    {
      Slot *slot = &s->slots[at];
      guint32 before = slot->layer;

      if (slot->hash == hash
          && memcmp (s->keys->data + (slot->number - 1) * s->key_size, key, s->key_size) == 0)
        {
          slot->layer = MIN (before, layer);
          return before;
        }
    }
  if (s->length * (s->key_size + 4 * sizeof (Slot)) < STATES_MAX_BYTES)
    {
      g_byte_array_append (s->keys, key, (guint) s->key_size);
      s->slots[at] = (Slot){ hash, ++s->length, layer };
      if (2 * s->length > s->n_slots)
        grow (s);
    }
  return G_MAXUINT32;
}
