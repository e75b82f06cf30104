#include "render/panels.h"

double
ps_draw_reach (const PsPanelFrame *frame)
{
  return 0;
}
