#include "stb-peer.h"

#include "measure.h"

#define STB_RECT_PACK_IMPLEMENTATION
#include <stb/stb_rect_pack.h>

double
bench_stb_pack (const PsInstance *instance, PsLength *height)
{
  g_autofree stbrp_rect *rects = g_new0 (stbrp_rect, instance->copies);
  g_autofree stbrp_node *nodes = g_new (stbrp_node, instance->width);
  stbrp_context context;
  int n = 0;

  for (guint i = 0; i < instance->n_items; i++)
    for (int64_t copy = 0; copy < instance->items[i].count; copy++)
      rects[n++] = (stbrp_rect){ .w = (int) instance->items[i].width,
                                 .h = (int) instance->items[i].height };

  double start = bench_now ();
  stbrp_init_target (&context, (int) instance->width, (1 << 30) - 1, nodes, (int) instance->width);
  if (!stbrp_pack_rects (&context, rects, n))
    g_error ("stb_rect_pack left items out");

  double seconds = bench_now () - start;
  *height = 0;
  for (int i = 0; i < n; i++)
    *height = MAX (*height, rects[i].y + rects[i].h);
  return seconds;
}
