/* An ordered set of the numbers below a given size: a tree of 64-bit words, O(log₆₄ n) a call. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* No index: no such member, item, node or slot. */
#define PS_NONE G_MAXUINT

typedef struct PsIndexSet PsIndexSet;

/* Returns an empty set. */
PsIndexSet *ps_index_set_new (guint size);
void ps_index_set_free (PsIndexSet *set);

void ps_index_set_add (PsIndexSet *set, guint index);
void ps_index_set_remove (PsIndexSet *set, guint index);

/* The least member that is at least @index, or PS_NONE. @index may equal the size. */
guint ps_index_set_next (const PsIndexSet *set, guint index);

/* The greatest member below @index, or PS_NONE. @index may equal the size. */
guint ps_index_set_before (const PsIndexSet *set, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsIndexSet, ps_index_set_free)
