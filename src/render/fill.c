#include "render/fill.h"

#include "render/strip.h"

#include <glib/gi18n-lib.h>

#define BAR (PS_FILL_WIDTH - 20)

void
ps_draw_fill (PsPen *pen, const PsScene *scene, const PsCamera *camera, double x)
{
  const PsFill *fill = ps_scene_get (scene, PS_LAYER_FILL, 0);

  if (fill == NULL)
    return;

  PsBox all = ps_camera_box (camera, (PsExtent){ 0, 0, 0, fill->height });
  PsBox column = { x, camera->view.y, BAR, camera->view.height };
  PsBox frame = ps_box_intersect (column, (PsBox){ x, all.y, BAR, all.height });

  if (frame.height <= 0)
    return;
  for (int band = 0; band < PS_FILL_BANDS; band++)
    {
      PsBox box = ps_camera_box (camera, (PsExtent){ 0, fill->height * band / PS_FILL_BANDS, 0,
                                                     fill->height * (band + 1) / PS_FILL_BANDS });
      PsBox bar = ps_box_intersect (
          frame, (PsBox){ x, box.y, BAR * fill->shares[band], box.height + 0.3 });

      if (bar.height > 0)
        ps_pen_fill (pen, bar, ps_theme_soften (pen->theme, pen->theme->muted, 0.45), 1);
    }
  ps_pen_frame (pen, frame, pen->theme->faint, 1, 0);
  /* xgettext:no-c-format */
  ps_pen_text (pen, PS_FONT_SMALL, pen->theme->muted, _ ("% filled"), x + BAR / 2,
               frame.y + frame.height + PS_RULER_HEIGHT / 2 + 2, 0.5);
}
