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
         - (double) (y - camera->y) * camera->zoom * camera->squash;
}

PsWorld
ps_camera_world_x (const PsCamera *camera, double x)
{
  return camera->x + (x - camera->view.x) / camera->zoom;
}

PsWorld
ps_camera_world_y (const PsCamera *camera, double y)
{
  return camera->y + (camera->view.y + camera->view.height - y) / (camera->zoom * camera->squash);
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
  return (PsExtent){ camera->x, camera->y,
                     ps_camera_world_x (camera, camera->view.x + camera->view.width),
                     ps_camera_world_y (camera, camera->view.y) };
}

void
ps_camera_fit (PsCamera *camera, PsExtent extent, PsBox within)
{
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
  PsWorld fixed_y = ps_camera_world_y (camera, y);

  camera->zoom *= factor;
  ps_camera_pan (camera, x - ps_camera_x (camera, fixed_x), y - ps_camera_y (camera, fixed_y));
}

void
ps_camera_pan (PsCamera *camera, double dx, double dy)
{
  camera->x = ps_camera_world_x (camera, camera->view.x - dx);
  camera->y = ps_camera_world_y (camera, camera->view.y + camera->view.height - dy);
}

PsExtent
ps_extent_union (PsExtent a, PsExtent b)
{
  return (PsExtent){ MIN (a.left, b.left), MIN (a.bottom, b.bottom), MAX (a.right, b.right),
                     MAX (a.top, b.top) };
}
