#include "render/panels.h"

double
ps_draw_shapes (const PsPanelFrame *frame)
{
  return 0;
}
