#include "render/mosaic.h"
#include "render/strip-private.h"

#include <math.h>

#define WALL 2.0
#define WALL_OVERSHOOT 9.0
#define SUBJECT_CHANGES 64

PsStage *
ps_stage_new (void)
{
  PsStage *stage = g_new0 (PsStage, 1);

  stage->pieces = ps_index_new (PS_LAYER_PIECES);
  stage->marks = ps_index_new (PS_LAYER_MARKS);
  return stage;
}

void
ps_stage_free (PsStage *stage)
{
  ps_index_free (stage->pieces);
  ps_index_free (stage->marks);
  g_clear_pointer (&stage->overview, cairo_surface_destroy);
  g_free (stage);
}

void
ps_stage_update (PsStage *stage, const PsScene *scene)
{
  if (ps_index_update (stage->pieces, scene))
    g_clear_pointer (&stage->overview, cairo_surface_destroy);
  ps_index_update (stage->marks, scene);
}

PsExtent
ps_stage_extent (PsStage *stage, const PsScene *scene, double reach)
{
  const PsRatio *bound = ps_scene_get (scene, PS_LAYER_BOUND, 0);
  PsExtent extent = { 0, 0, ps_scene_strip_width (scene), reach };
  PsExtent more;

  ps_stage_update (stage, scene);
  if (ps_index_extent (stage->pieces, &more))
    extent = ps_extent_union (extent, more);
  if (ps_index_extent (stage->marks, &more))
    extent = ps_extent_union (extent, more);
  if (bound != NULL)
    extent.top = MAX (extent.top, (PsWorld) bound->num * scene->instance->scale / bound->den);
  if (ps_scene_strip_width (scene) == 0 && ps_step_subject (scene->step, &more))
    extent = ps_extent_union (extent, more);

  if (extent.right <= 0)
    extent.right = MAX (extent.top, 10.0L * scene->instance->scale);
  if (extent.top <= 0)
    extent.top = extent.right;
  return extent;
}

bool
ps_step_subject (const PsStep *step, PsExtent *extent)
{
  guint found = 0;

  for (guint i = 0; step != NULL && step->n_changes <= SUBJECT_CHANGES && i < step->n_changes; i++)
    if (step->changes[i].layer == PS_LAYER_PIECES && step->changes[i].after != NULL)
      {
        PsExtent one = ps_piece_extent (step->changes[i].after);
        *extent = found++ > 0 ? ps_extent_union (*extent, one) : one;
      }
  if (found > 0)
    return true;

  for (guint i = 0; step != NULL && i < step->n_marks; i++)
    if (step->marks[i].shape != PS_SHAPE_PATH)
      {
        PsExtent one = ps_mark_extent (&step->marks[i]);
        *extent = found++ > 0 ? ps_extent_union (*extent, one) : one;
      }
  return found > 0;
}

static void
draw_walls (const PsFrame *frame)
{
  PsBox strip = frame->strip;
  cairo_t *cr = frame->pen->cr;
  double left = ps_pen_snap (frame->pen, strip.x, WALL);
  double right = ps_pen_snap (frame->pen, strip.x + strip.width, WALL);
  double floor = ps_pen_snap (frame->pen, strip.y + strip.height, WALL);

  ps_pen_colour (frame->pen, frame->pen->theme->ink, 1);
  ps_pen_line_style (frame->pen, frame->look->rulers ? WALL : 1, 0);
  cairo_move_to (cr, left, strip.y - (frame->look->rulers ? WALL_OVERSHOOT : 0));
  cairo_line_to (cr, left, floor);
  cairo_line_to (cr, right, floor);
  if (ps_scene_strip_width (frame->scene) > 0)
    cairo_line_to (cr, right, strip.y - (frame->look->rulers ? WALL_OVERSHOOT : 0));
  cairo_stroke (cr);
}

void
ps_draw_strip (PsPen *pen, PsStage *stage, const PsScene *scene, const PsCamera *camera,
               const PsLook *look, PsWorld top)
{
  PsWorld width = ps_scene_strip_width (scene) > 0 ? ps_scene_strip_width (scene)
                                                   : ps_stage_extent (stage, scene, 0).right;
  PsFrame frame
      = { pen, stage, scene, camera, look, ps_camera_box (camera, (PsExtent){ 0, 0, width, top }) };

  ps_stage_update (stage, scene);
  cairo_save (pen->cr);
  cairo_rectangle (pen->cr, round (camera->view.x), round (camera->view.y),
                   round (camera->view.width), round (camera->view.height));
  cairo_clip (pen->cr);

  ps_pen_fill (pen, frame.strip, pen->theme->strip, 1);
  if (look->overlays)
    ps_draw_marks_below (&frame);
  ps_draw_pieces (&frame);
  draw_walls (&frame);
  if (look->overlays)
    ps_draw_heights (&frame);
  ps_draw_marks_above (&frame);
  ps_draw_breaks (&frame);
  cairo_restore (pen->cr);

  if (look->rulers)
    ps_draw_rulers (&frame);
}

PsCamera
ps_overview_camera (PsExtent extent, PsBox box)
{
  double zoom = box.width / (double) (extent.right - extent.left);
  return (PsCamera){ box, extent.left, extent.bottom, zoom,
                     box.height / (double) (extent.top - extent.bottom) / zoom };
}

static PsCamera
folded_overview_camera (const PsFolds *folds, PsExtent extent, PsBox box)
{
  extent.top = ps_fold (folds, extent.top);

  PsCamera camera = ps_overview_camera (extent, box);
  camera.folds = folds;
  return camera;
}

static cairo_surface_t *
paint_overview (const PsPen *like, PsStage *stage, const PsFolds *folds, PsExtent extent, int width,
                int height)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  PsPen pen = { cairo_create (surface), like->theme, like->instance, 1 };
  PsCamera camera = folded_overview_camera (folds, extent, (PsBox){ 0, 0, width, height });
  guint n;
  const PsIndexed *const *pieces = ps_index_query (stage->pieces, extent, &n);

  ps_draw_mosaic (&pen, &camera, pieces, n);
  for (guint i = 0; folds != NULL && i < folds->n; i++)
    ps_pen_fill (&pen,
                 ps_camera_box (&camera, (PsExtent){ extent.left, folds->at[i].bottom, extent.right,
                                                     folds->at[i].top }),
                 like->theme->paper, 0.6);
  cairo_destroy (pen.cr);
  return surface;
}

void
ps_draw_overview (PsPen *pen, PsStage *stage, const PsScene *scene, PsExtent extent, PsBox box,
                  const PsCamera *camera)
{
  PsCamera squashed = folded_overview_camera (camera->folds, extent, box);
  PsWorld top = ps_fold (camera->folds, extent.top);
  PsExtent shown = ps_camera_extent (camera);
  PsBox frame = ps_box_intersect (
      box,
      ps_camera_box (&squashed, (PsExtent){ extent.left, shown.bottom, extent.right, shown.top }));

  ps_stage_update (stage, scene);
  if (stage->overview != NULL
      && (stage->overview_theme != pen->theme || stage->overview_top != top
          || cairo_image_surface_get_height (stage->overview) != (int) box.height))
    g_clear_pointer (&stage->overview, cairo_surface_destroy);
  if (stage->overview == NULL)
    stage->overview
        = paint_overview (pen, stage, camera->folds, extent, (int) box.width, (int) box.height);
  stage->overview_theme = pen->theme;
  stage->overview_top = top;

  ps_pen_fill (pen, box, pen->theme->strip, 1);
  cairo_set_source_surface (pen->cr, stage->overview, round (box.x), round (box.y));
  cairo_paint (pen->cr);
  ps_pen_colour (pen, pen->theme->faint, 1);
  ps_pen_line_style (pen, 1, 0);
  ps_pen_outline (pen, box);
  cairo_stroke (pen->cr);

  if (frame.height < 0)
    return;
  ps_pen_colour (pen, pen->theme->ink, 1);
  ps_pen_line_style (pen, 2, 0);
  ps_pen_outline (pen, ps_box_grow (frame, 2));
  cairo_stroke (pen->cr);
}
