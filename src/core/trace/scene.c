#include "trace/scene.h"

PsScene *
ps_scene_new (const PsInstance *instance, PsArena *arena)
{
  static gint made;
  PsScene *scene = g_new0 (PsScene, 1);

  scene->instance = ps_instance_ref (instance);
  scene->arena = ps_arena_ref (arena);
  scene->identity = (guint) g_atomic_int_add (&made, 1) + 1;
  return scene;
}

PsScene *
ps_scene_copy (const PsScene *scene)
{
  PsScene *copy = ps_scene_new (scene->instance, scene->arena);

  ps_scene_assign (copy, scene);
  return copy;
}

void
ps_scene_free (PsScene *scene)
{
  for (PsLayer layer = 0; layer < PS_N_LAYERS; layer++)
    g_free (scene->layers[layer].slots);
  ps_arena_unref (scene->arena);
  ps_instance_unref (scene->instance);
  g_free (scene);
}

static void
reserve (PsSlots *layer, guint length)
{
  if (length <= layer->capacity)
    return;
  layer->capacity = MAX (length, 2 * layer->capacity);
  layer->slots = g_renew (const void *, layer->slots, layer->capacity);
}

void
ps_scene_assign (PsScene *scene, const PsScene *other)
{
  PsArena *arena = ps_arena_ref (other->arena);
  const PsInstance *instance = ps_instance_ref (other->instance);

  ps_arena_unref (scene->arena);
  ps_instance_unref (scene->instance);
  scene->arena = arena;
  scene->instance = instance;
  scene->step = other->step;
  for (PsLayer i = 0; i < PS_N_LAYERS; i++)
    {
      PsSlots *layer = &scene->layers[i];

      layer->length = other->layers[i].length;
      layer->revision++;
      reserve (layer, layer->length);
      if (layer->length > 0)
        memcpy (layer->slots, other->layers[i].slots, layer->length * sizeof *layer->slots);
    }
}

void
ps_scene_set (PsScene *scene, PsLayer layer, guint slot, const void *value)
{
  PsSlots *to = &scene->layers[layer];

  reserve (to, slot + 1);
  while (to->length <= slot)
    to->slots[to->length++] = NULL;
  to->slots[slot] = value;
  while (to->length > 0 && to->slots[to->length - 1] == NULL)
    to->length--;
  to->revision++;
}

void
ps_scene_apply (PsScene *scene, const PsStep *step)
{
  for (guint i = 0; i < step->n_changes; i++)
    ps_scene_set (scene, step->changes[i].layer, step->changes[i].slot, step->changes[i].after);
  scene->step = step;
}

void
ps_scene_undo (PsScene *scene, const PsStep *step)
{
  for (guint i = step->n_changes; i-- > 0;)
    ps_scene_set (scene, step->changes[i].layer, step->changes[i].slot, step->changes[i].before);
}

gsize
ps_scene_size (const PsScene *scene)
{
  gsize size = 0;

  for (PsLayer layer = 0; layer < PS_N_LAYERS; layer++)
    size += scene->layers[layer].length;
  return size;
}

PsTally
ps_scene_tally (const PsScene *scene)
{
  PsRatio top = { 0, 1 };
  PsArea copies = 0;

  for (guint slot = 0; slot < ps_scene_length (scene, PS_LAYER_PIECES); slot++)
    {
      const PsPiece *piece = ps_scene_get (scene, PS_LAYER_PIECES, slot);

      if (piece == NULL || piece->state != PS_PIECE_PLACED)
        continue;
      copies = MIN (copies + ps_block_copies (&piece->block), INT64_MAX);
      if ((PsArea) ps_block_top (&piece->block) * top.den > (PsArea) top.num * piece->fine)
        top = (PsRatio){ ps_block_top (&piece->block), piece->fine };
    }
  return (PsTally){ (int64_t) copies, ps_ratio (top.num, top.den * scene->instance->scale) };
}

const PsMark *
ps_scene_container (const PsScene *scene)
{
  const PsMark *mark = ps_scene_get (scene, PS_LAYER_MARKS, 0);
  return mark != NULL && mark->role == PS_ROLE_FRONTIER && mark->shape == PS_SHAPE_REGION ? mark
                                                                                          : NULL;
}

PsLength
ps_scene_strip_width (const PsScene *scene)
{
  return ps_scene_container (scene) != NULL ? 0 : scene->instance->width;
}
