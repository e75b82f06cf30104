#include "render/theme.h"

#include "model/index-set.h"

#define RGB(hex)                                                                                   \
  {                                                                                                \
    ((hex) >> 16) / 255.0, ((hex) >> 8 & 255) / 255.0, ((hex) &255) / 255.0                        \
  }

const PsTheme ps_theme_light = {
  .paper = RGB (0xffffff),
  .strip = RGB (0xf8f8f9),
  .ink = RGB (0x2e3135),
  .muted = RGB (0x6f7277),
  .faint = RGB (0xc2c4c8),
  .accent = RGB (0x1c71d8),
  .good = RGB (0x1b7f52),
  .bad = RGB (0xc01c28),
  .item_ink = RGB (0x33363b),
  .tint = 0.25,
};

const PsTheme ps_theme_dark = {
  .paper = RGB (0x1e1e1e),
  .strip = RGB (0x27282a),
  .ink = RGB (0xeeeeec),
  .muted = RGB (0xa4a6aa),
  .faint = RGB (0x5a5c61),
  .accent = RGB (0x78aeed),
  .good = RGB (0x6fd6a0),
  .bad = RGB (0xff7b63),
  .item_ink = RGB (0x16171a),
  .tint = 0.1,
};

const PsTheme ps_theme_grey = {
  .paper = RGB (0xffffff),
  .strip = RGB (0xffffff),
  .ink = RGB (0x111111),
  .muted = RGB (0x555555),
  .faint = RGB (0xaaaaaa),
  .accent = RGB (0x000000),
  .good = RGB (0x444444),
  .bad = RGB (0x000000),
  .item_ink = RGB (0x111111),
  .grey = true,
};

/* After Paul Tol's "light" scheme, which stays distinct under the common forms of colour blindness,
 * with a lilac and a tan in place of its grey and olive. */
static const PsColour palette[PS_ITEM_COLOURS] = {
  RGB (0x77aadd), RGB (0xee8866), RGB (0x44bb99), RGB (0xffaabb), RGB (0xb39ddb),
  RGB (0xeedd88), RGB (0x99ddff), RGB (0xccaa88), RGB (0xbbcc33), RGB (0xffbb66),
};

PsColour
ps_colour_mix (PsColour from, PsColour to, double share)
{
  return (PsColour){ from.red + (to.red - from.red) * share,
                     from.green + (to.green - from.green) * share,
                     from.blue + (to.blue - from.blue) * share };
}

PsColour
ps_item_colour (const PsTheme *theme, guint item)
{
  if (item == PS_NONE)
    return (PsColour){ 0.8, 0.8, 0.8 };
  if (theme->grey)
    {
      double light = 0.95 - 0.06 * (item * 2 % 5);
      return (PsColour){ light, light, light };
    }
  return ps_colour_mix (palette[item % PS_ITEM_COLOURS], theme->paper, theme->tint);
}
