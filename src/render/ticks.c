#include "render/ticks.h"

#include <math.h>

PsTickInterval
ps_tick_interval (double least)
{
  int exponent = (int) floor (log10 (least));
  double factor = least / pow (10, exponent);

  if (factor > 5)
    return (PsTickInterval){ powl (10, exponent + 1), exponent + 1 };
  return (PsTickInterval){ powl (10, exponent) * (factor > 2 ? 5 : factor > 1 ? 2 : 1), exponent };
}

PsNumberText
ps_tick_text (PsTickInterval interval, PsWorld value)
{
  PsWorld den = roundl (powl (10, CLAMP (-interval.exponent, 0, 18)));
  PsWorld num = roundl (value * den);

  return fabsl (num) < 9e18L ? ps_ratio_text (ps_ratio ((int64_t) num, (int64_t) den))
                             : (PsNumberText){ 0 };
}
