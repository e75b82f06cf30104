#include "trace/stretch.h"

/* A key frame costs a pointer a slot, so one is kept only after at least as many changes. */
#define CHANGES_PER_KEY_FRAME 4096

typedef struct
{
  guint step;
  PsScene *scene;
} KeyFrame;

struct PsStretch
{
  GMutex lock;
  PsArena *arena;
  PsScene *empty;
  GArray *steps;      /* of const PsStep * */
  GArray *key_frames; /* of KeyFrame, rising */
  GArray *node_steps; /* of guint: one more than the step, by node */
  gsize changes_since_key_frame;
  gsize key_frame_bytes;
  gsize bytes;
  double reach;
};

static void
clear_key_frame (gpointer frame)
{
  ps_scene_free (((KeyFrame *) frame)->scene);
}

PsStretch *
ps_stretch_new (const PsInstance *instance)
{
  PsStretch *stretch = g_atomic_rc_box_new0 (PsStretch);

  g_mutex_init (&stretch->lock);
  stretch->arena = ps_arena_new ();
  stretch->empty = ps_scene_new (instance, stretch->arena);
  stretch->steps = g_array_new (FALSE, FALSE, sizeof (const PsStep *));
  stretch->key_frames = g_array_new (FALSE, FALSE, sizeof (KeyFrame));
  stretch->node_steps = g_array_new (FALSE, TRUE, sizeof (guint));
  g_array_set_clear_func (stretch->key_frames, clear_key_frame);
  return stretch;
}

PsStretch *
ps_stretch_ref (PsStretch *stretch)
{
  return g_atomic_rc_box_acquire (stretch);
}

static void
clear_stretch (gpointer data)
{
  PsStretch *stretch = data;

  g_array_unref (stretch->steps);
  g_array_unref (stretch->key_frames);
  g_array_unref (stretch->node_steps);
  ps_scene_free (stretch->empty);
  ps_arena_unref (stretch->arena);
  g_mutex_clear (&stretch->lock);
}

void
ps_stretch_unref (PsStretch *stretch)
{
  g_atomic_rc_box_release_full (stretch, clear_stretch);
}

PsArena *
ps_stretch_arena (PsStretch *stretch)
{
  return stretch->arena;
}

static void
note_node (PsStretch *stretch, guint node)
{
  if (node >= stretch->node_steps->len)
    g_array_set_size (stretch->node_steps, node + 1);
  if (g_array_index (stretch->node_steps, guint, node) == 0)
    g_array_index (stretch->node_steps, guint, node) = stretch->steps->len;
}

void
ps_stretch_append (PsStretch *stretch, const PsScene *scene, double reach)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  gsize slots = ps_scene_size (scene);

  g_array_append_val (stretch->steps, scene->step);
  if (scene->step->node != PS_NONE)
    note_node (stretch, scene->step->node);

  stretch->changes_since_key_frame += scene->step->n_changes + 1;
  if (stretch->changes_since_key_frame >= MAX (CHANGES_PER_KEY_FRAME, slots))
    {
      KeyFrame frame = { stretch->steps->len - 1, ps_scene_copy (scene) };

      g_array_append_val (stretch->key_frames, frame);
      stretch->changes_since_key_frame = 0;
      stretch->key_frame_bytes += slots * sizeof (void *);
    }
  stretch->bytes = ps_arena_size (stretch->arena) + stretch->key_frame_bytes
                   + stretch->steps->len * sizeof (void *);
  stretch->reach = reach;
}

guint
ps_stretch_length (PsStretch *stretch)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  return stretch->steps->len;
}

static const PsStep *
step_at (const PsStretch *stretch, guint index)
{
  return g_array_index (stretch->steps, const PsStep *, index);
}

const PsStep *
ps_stretch_step (PsStretch *stretch, guint index)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  return step_at (stretch, index);
}

double
ps_stretch_reach (PsStretch *stretch)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  return stretch->reach;
}

gsize
ps_stretch_bytes (PsStretch *stretch)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  return stretch->bytes;
}

guint
ps_stretch_step_of_node (PsStretch *stretch, guint node)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  return node < stretch->node_steps->len ? g_array_index (stretch->node_steps, guint, node) - 1
                                         : PS_NONE;
}

/* The last key frame at or before @step; the empty scene stands before step 0. */
static const PsScene *
key_frame_for (const PsStretch *stretch, guint step, int64_t *frame_step)
{
  for (guint i = stretch->key_frames->len; i-- > 0;)
    {
      const KeyFrame *frame = &g_array_index (stretch->key_frames, KeyFrame, i);

      if (frame->step <= step)
        {
          *frame_step = frame->step;
          return frame->scene;
        }
    }
  *frame_step = -1;
  return stretch->empty;
}

void
ps_stretch_seek (PsStretch *stretch, PsScene *scene, guint from, guint to)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&stretch->lock);
  int64_t at;
  const PsScene *frame = key_frame_for (stretch, to, &at);

  if (from != PS_NONE && ABS ((int64_t) to - from) <= to - at + 1)
    at = from;
  else
    ps_scene_assign (scene, frame);

  for (; at > to; at--)
    ps_scene_undo (scene, step_at (stretch, (guint) at));
  while (at < to)
    ps_scene_apply (scene, step_at (stretch, (guint) ++at));
  scene->step = step_at (stretch, to);
}
