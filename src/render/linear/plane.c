#include "render/panels.h"

double
ps_draw_plane (const PsPanelFrame *frame)
{
  return 0;
}
