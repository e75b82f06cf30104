/* The chart of containers. */
#include "render/panels.h"
#include "support.h"

static void
test_each_container_has_its_fate (void)
{
  static const PsBox box = { 0, 0, 260, 600 };
  g_autoptr (PsInstanceRef) instance = instance_of (NULL, "2x2 3x3 1x1");
  g_autoptr (PsRun) run = ps_run_new_watched (instance, PS_DEFAULT_BUDGET);
  g_autoptr (PsLayout) layout = solve_with ("min-volume-tilings", NULL, instance, run);
  g_autoptr (PsPlayer) player = ps_player_new (ps_run_timeline (run));
  g_autoptr (GArray) hits = ps_hits_new ();
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 260, 600);
  cairo_t *cr = cairo_create (surface);
  PsPen pen;

  g_assert_true (ps_player_seek (player, PS_NONE));
  ps_pen_init (&pen, cr, &ps_theme_light, instance, NULL, 1);
  g_assert_cmpfloat (ps_draw_panels (&pen, ps_player_scene (player), box, NULL, hits), <,
                     box.height);

  /* The four containers of area 14, then 1 × 15 and 3 × 5. */
  g_assert_cmpuint (hits->len, ==, 6);
  g_assert_cmpstr (g_array_index (hits, PsHit, 1).tooltip, ==, "2 × 7: An item does not fit");
  g_assert_cmpstr (g_array_index (hits, PsHit, 5).tooltip, ==, "3 × 5: Fits");
  for (guint i = 0; i < hits->len; i++)
    g_assert_true (ps_box_contains (box, g_array_index (hits, PsHit, i).box.x,
                                    g_array_index (hits, PsHit, i).box.y));
  ps_pen_clear (&pen);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/shapes-chart/each-container-has-its-fate", test_each_container_has_its_fate);
  return g_test_run ();
}
