/* The colours of a picture. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct
{
  double red;
  double green;
  double blue;
} PsColour;

typedef struct
{
  PsColour paper;
  PsColour strip; /* the empty strip */
  PsColour ink;
  PsColour muted;
  PsColour faint;
  PsColour accent; /* only for what the current step is about */
  PsColour good;
  PsColour bad;
  PsColour item_ink; /* outlines and labels of items, whose fills are light in every theme */
  double tint;       /* how much of the paper is mixed into an item's colour */
  bool grey;
} PsTheme;

extern const PsTheme ps_theme_light;
extern const PsTheme ps_theme_dark;
extern const PsTheme ps_theme_grey;

/* The same wherever the item is shown. PS_NONE has a neutral one. */
PsColour ps_item_colour (const PsTheme *theme, guint item);

/* Items whose numbers differ by this share a colour. */
#define PS_ITEM_COLOURS 10

/* @from at a share of 0, and @to at 1. */
PsColour ps_colour_mix (PsColour from, PsColour to, double share);
