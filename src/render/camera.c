#include "render/camera.h"

#define BEYOND_VIEW 40

double
ps_camera_x (const PsCamera *camera, PsWorld x)
{
  return camera->view.x + (double) (x - camera->x) * camera->zoom;
}

double
ps_camera_y (const PsCamera *camera, PsWorld y)
{
  return camera->view.y + camera->view.height
         - (double) (ps_fold (camera->folds, y) - camera->y) * camera->zoom * camera->squash;
}

PsWorld
ps_camera_world_x (const PsCamera *camera, double x)
{
  return camera->x + (x - camera->view.x) / camera->zoom;
}

static PsWorld
folded_y (const PsCamera *camera, double y)
{
  return camera->y + (camera->view.y + camera->view.height - y) / (camera->zoom * camera->squash);
}

PsWorld
ps_camera_world_y (const PsCamera *camera, double y)
{
  return ps_unfold (camera->folds, folded_y (camera, y));
}

PsBox
ps_camera_box (const PsCamera *camera, PsExtent extent)
{
  PsBox limit = ps_box_grow (camera->view, BEYOND_VIEW);
  double edges[] = { ps_camera_x (camera, extent.left), ps_camera_x (camera, extent.right),
                     ps_camera_y (camera, extent.top), ps_camera_y (camera, extent.bottom) };

  for (int i = 0; i < 2; i++)
    {
      edges[i] = CLAMP (edges[i], limit.x, limit.x + limit.width);
      edges[i + 2] = CLAMP (edges[i + 2], limit.y, limit.y + limit.height);
    }
  return (PsBox){ edges[0], edges[2], edges[1] - edges[0], edges[3] - edges[2] };
}

PsExtent
ps_camera_extent (const PsCamera *camera)
{
  return (PsExtent){ camera->x, ps_unfold (camera->folds, camera->y),
                     ps_camera_world_x (camera, camera->view.x + camera->view.width),
                     ps_camera_world_y (camera, camera->view.y) };
}

void
ps_camera_trace (const PsCamera *camera, PsPen *pen, PsExtent line)
{
  PsBox limit = ps_box_grow (camera->view, BEYOND_VIEW);
  double start[] = { ps_camera_x (camera, line.left), ps_camera_y (camera, line.bottom) };
  double run[]
      = { ps_camera_x (camera, line.right) - start[0], ps_camera_y (camera, line.top) - start[1] };
  double low[] = { limit.x, limit.y }, high[] = { limit.x + limit.width, limit.y + limit.height };
  double shares[] = { 0, 1 };

  for (int axis = 0; axis < 2; axis++)
    if (run[axis] != 0)
      {
        double a = (low[axis] - start[axis]) / run[axis],
               b = (high[axis] - start[axis]) / run[axis];

        shares[0] = MAX (shares[0], MIN (a, b));
        shares[1] = MIN (shares[1], MAX (a, b));
      }
    else if (start[axis] < low[axis] || start[axis] > high[axis])
      return;

  for (int end = 0; shares[0] <= shares[1] && end < 2; end++)
    {
      double x = ps_pen_snap (pen, start[0] + shares[end] * run[0], 0);
      double y = ps_pen_snap (pen, start[1] + shares[end] * run[1], 0);
      double at_x, at_y;

      /* A line that starts where the path ends is joined to it. */
      cairo_get_current_point (pen->cr, &at_x, &at_y);
      if (end == 1)
        cairo_line_to (pen->cr, x, y);
      else if (!cairo_has_current_point (pen->cr) || ABS (at_x - x) + ABS (at_y - y) > 0.1)
        cairo_move_to (pen->cr, x, y);
    }
}

void
ps_camera_fit (PsCamera *camera, PsExtent extent, PsBox within)
{
  extent.bottom = ps_fold (camera->folds, extent.bottom);
  extent.top = ps_fold (camera->folds, extent.top);
  double width = (double) (extent.right - extent.left);
  double height = (double) (extent.top - extent.bottom);

  camera->squash = 1;
  camera->zoom = MIN (MAX (within.width, 1) / MAX (width, 1e-9),
                      MAX (within.height, 1) / MAX (height, 1e-9));
  camera->x = (extent.left + extent.right) / 2
              - (within.x + within.width / 2 - camera->view.x) / camera->zoom;
  camera->y
      = (extent.bottom + extent.top) / 2
        - (camera->view.y + camera->view.height - within.y - within.height / 2) / camera->zoom;
}

void
ps_camera_zoom_at (PsCamera *camera, double factor, double x, double y)
{
  PsWorld fixed_x = ps_camera_world_x (camera, x);
  PsWorld fixed_y = folded_y (camera, y);

  camera->zoom *= factor;
  camera->x += fixed_x - ps_camera_world_x (camera, x);
  camera->y += fixed_y - folded_y (camera, y);
}

void
ps_camera_pan (PsCamera *camera, double dx, double dy)
{
  camera->x = ps_camera_world_x (camera, camera->view.x - dx);
  camera->y = folded_y (camera, camera->view.y + camera->view.height - dy);
}

PsExtent
ps_extent_union (PsExtent a, PsExtent b)
{
  return (PsExtent){ MIN (a.left, b.left), MIN (a.bottom, b.bottom), MAX (a.right, b.right),
                     MAX (a.top, b.top) };
}
