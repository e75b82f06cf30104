/* The recorded stretches of a run, in order. Between two stretches lie steps that were skipped.
 * Steps are numbered from 0 across all stretches. Any thread may call these functions. */
#pragma once

#include "trace/stretch.h"

typedef struct PsTimeline PsTimeline;

typedef enum
{
  PS_STRETCH_KEPT,     /* the opening, a new best layout or the end */
  PS_STRETCH_EXAMINED, /* recorded during a pause; the oldest go once these outgrow the budget */
  PS_STRETCH_GLIMPSE,  /* a snapshot, which whatever comes next replaces */
} PsStretchKind;

PsTimeline *ps_timeline_new (const PsInstance *instance, gsize budget);
PsTimeline *ps_timeline_ref (PsTimeline *timeline);
void ps_timeline_unref (PsTimeline *timeline);

const PsInstance *ps_timeline_instance (const PsTimeline *timeline);

/* Appends a stretch that has at least one step. It may go on growing while it is the last. */
void ps_timeline_add (PsTimeline *timeline, PsStretch *stretch, PsStretchKind kind);

guint ps_timeline_length (PsTimeline *timeline);

/* The memory that its stretches hold. */
gsize ps_timeline_bytes (PsTimeline *timeline);

/* The greatest height that anything has had, in grid units. */
double ps_timeline_reach (PsTimeline *timeline);

/* Returns a reference to the stretch with step @index, or with the last step if there are fewer,
 * and that step's place within it. NULL while the timeline is empty. */
PsStretch *ps_timeline_find (PsTimeline *timeline, guint index, guint *offset);

/* The number of a stretch's first step, or PS_NONE if it is no longer on the timeline. */
guint ps_timeline_start_of (PsTimeline *timeline, const PsStretch *stretch);

/* Returns the numbers, as guint, of the steps that follow a skip. */
GArray *ps_timeline_skips (PsTimeline *timeline);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (PsTimeline, ps_timeline_unref)
