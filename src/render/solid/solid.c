#include "render/solid/solid.h"

void
ps_draw_solid (PsPen *pen, const PsScene *scene, const PsSolidPose *pose, const PsLook *look,
               PsBox box, double reach)
{
}
