/* Round places on a scale, for the rulers of pictures and of TikZ alike. */
#pragma once

#include "render/folds.h"

#define PS_TICK_LENGTH 5.0
#define PS_DIGIT_WIDTH 7.0 /* of small type, with a little to spare */

/* A round distance in the user's units: 1, 2 or 5 times 10^@exponent. */
typedef struct
{
  PsWorld size;
  int exponent;
} PsTickInterval;

/* The shortest that is at least @least. */
PsTickInterval ps_tick_interval (double least);

/* A multiple of @interval as an exact decimal; empty past 18 digits. */
PsNumberText ps_tick_text (PsTickInterval interval, PsWorld value);
