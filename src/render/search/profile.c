#include "render/panels.h"

double
ps_draw_profile (const PsPanelFrame *frame)
{
  return 0;
}
