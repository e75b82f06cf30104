/* Three dimensions or more, in an axonometric view. */
#pragma once

#include "render/strip.h"

/* How the container is held. All zero is the usual view. */
typedef struct
{
  double turn;
} PsSolidPose;

/* Draws the scene as large as it fits in @box, with its container at least @reach high. */
void ps_draw_solid (PsPen *pen, const PsScene *scene, const PsSolidPose *pose, const PsLook *look,
                    PsBox box, double reach);
