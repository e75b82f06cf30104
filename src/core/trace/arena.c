#include "trace/arena.h"

#define FIRST_BLOCK 4096
#define LARGEST_BLOCK ((gsize) 1 << 20)

struct PsArena
{
  GSList *blocks;
  char *next;
  gsize room;
  gsize size;
};

PsArena *
ps_arena_new (void)
{
  return g_atomic_rc_box_new0 (PsArena);
}

PsArena *
ps_arena_ref (PsArena *arena)
{
  return g_atomic_rc_box_acquire (arena);
}

static void
free_blocks (gpointer arena)
{
  g_slist_free_full (((PsArena *) arena)->blocks, g_free);
}

void
ps_arena_unref (PsArena *arena)
{
  g_atomic_rc_box_release_full (arena, free_blocks);
}

void *
ps_arena_copy (PsArena *arena, const void *data, gsize size)
{
  gsize padded = (size + 7) / 8 * 8;

  if (size == 0)
    return NULL;
  if (padded > arena->room)
    {
      arena->room = MAX (padded, CLAMP (arena->size, FIRST_BLOCK, LARGEST_BLOCK));
      arena->next = g_malloc (arena->room);
      arena->blocks = g_slist_prepend (arena->blocks, arena->next);
    }

  void *copy = memcpy (arena->next, data, size);
  arena->next += padded;
  arena->room -= padded;
  arena->size += padded;
  return copy;
}

gsize
ps_arena_size (const PsArena *arena)
{
  return arena->size;
}
