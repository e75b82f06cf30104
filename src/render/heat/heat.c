#include "render/panels.h"

double
ps_draw_heat (const PsPanelFrame *frame)
{
  return 0;
}
