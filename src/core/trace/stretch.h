/* An unbroken run of recorded steps, starting from an empty scene. One thread appends to it while
 * others read. */
#pragma once

#include "trace/scene.h"

typedef struct PsStretch PsStretch;

PsStretch *ps_stretch_new (const PsInstance *instance);
PsStretch *ps_stretch_ref (PsStretch *stretch);
void ps_stretch_unref (PsStretch *stretch);

/* Where the steps and their values live. Only the appending thread takes memory from it. */
PsArena *ps_stretch_arena (PsStretch *stretch);

/* Appends @scene's step, and now and then keeps a copy of the scene as a key frame. @reach is the
 * greatest height that anything has had so far, in grid units. */
void ps_stretch_append (PsStretch *stretch, const PsScene *scene, double reach);

guint ps_stretch_length (PsStretch *stretch);
const PsStep *ps_stretch_step (PsStretch *stretch, guint index);
double ps_stretch_reach (PsStretch *stretch);

/* The memory that it holds, key frames included. */
gsize ps_stretch_bytes (PsStretch *stretch);

/* The first step at which @node was the current one, or PS_NONE. */
guint ps_stretch_step_of_node (PsStretch *stretch, guint node);

/* Brings @scene from step @from to step @to, by the shortest way: forwards, backwards or from a key
 * frame. @from is PS_NONE if the scene shows no step of this stretch. */
void ps_stretch_seek (PsStretch *stretch, PsScene *scene, guint from, guint to);
