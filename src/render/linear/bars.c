#include "render/panels.h"

double
ps_draw_bars (const PsPanelFrame *frame)
{
  return 0;
}
