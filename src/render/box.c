#include "render/box.h"

#include <glib.h>

PsBox
ps_box_intersect (PsBox a, PsBox b)
{
  double x = MAX (a.x, b.x);
  double y = MAX (a.y, b.y);
  return (PsBox){ x, y, MIN (a.x + a.width, b.x + b.width) - x,
                  MIN (a.y + a.height, b.y + b.height) - y };
}

PsBox
ps_box_union (PsBox a, PsBox b)
{
  double x = MIN (a.x, b.x);
  double y = MIN (a.y, b.y);
  return (PsBox){ x, y, MAX (a.x + a.width, b.x + b.width) - x,
                  MAX (a.y + a.height, b.y + b.height) - y };
}

bool
ps_box_overlaps (PsBox a, PsBox b)
{
  PsBox shared = ps_box_intersect (a, b);
  return shared.width > 0 && shared.height > 0;
}
