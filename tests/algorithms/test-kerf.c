#include "io/write.h"
#include "support.h"

static void
assert_apart (const PsLayout *layout, PsRatio spacing)
{
  g_assert_cmpint (ps_ratio_compare (ps_layout_ratio (layout, layout->spacing), spacing), ==, 0);
  for (guint i = 0; i < layout->blocks->len; i++)
    for (guint k = 0; k < i; k++)
      {
        const PsBlock *a = ps_layout_block (layout, i);
        const PsBlock *b = ps_layout_block (layout, k);

        g_assert_cmpint (MAX (MAX (a->x - ps_block_right (b), b->x - ps_block_right (a)),
                              MAX (a->y - ps_block_top (b), b->y - ps_block_top (a))),
                         >=, layout->spacing);
      }
}

static void
test_every_algorithm_keeps_it (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (12);
  guint checked = 0;

  for (guint i = 0; i < 6 * ps_registry_length (); i++)
    {
      const PsAlgorithm *algorithm = ps_registry_get (i / 6);
      g_autoptr (PsInstanceRef) instance
          = random_instance (random, (Recipe){ 1, 2, 2, 4, 2, .most_count = 2, .rotating = 0.3 });
      g_autoptr (PsOptions) options = options_of (algorithm, NULL);
      g_autoptr (PsRun) run = ps_run_new_watched (instance, 1 << 20);
      g_autoptr (PsPlayer) player = ps_player_new (ps_run_timeline (run));
      g_autoptr (GError) error = NULL;

      if (!ps_options_set (options, "spacing", i % 2 ? "1" : "0.5", NULL))
        continue;

      g_autoptr (PsLayout) layout
          = ps_solve (&(PsJob){ algorithm, instance, options, .threads = 1 }, run, &error);
      if (layout == NULL)
        g_assert_error (error, PS_ERROR, PS_ERROR_REFUSED);
      if (layout == NULL || !ps_layout_exists (layout))
        continue;
      assert_valid (layout);
      assert_apart (layout, (PsRatio){ 1, 2 - i % 2 });
      ps_player_seek (player, PS_NONE);
      g_assert_cmpint (
          ps_ratio_compare (ps_scene_tally (ps_player_scene (player)).height, height_of (layout)),
          ==, 0);
      checked++;
    }
  g_assert_cmpuint (checked, >, 50);
}

static void
test_not_at_the_walls (void)
{
  g_autoptr (PsInstanceRef) instance = instance_of ("10.2", "5x2*4");
  g_autoptr (PsLayout) fitting = solve_with ("g-staircase", "spacing=0.2", instance, NULL);
  g_autoptr (PsLayout) stacked = solve_with ("g-staircase", "spacing=0.3", instance, NULL);
  g_autoptr (PsLayout) enough
      = solve_with ("g-staircase", "spacing=0.2 height=4.2", instance, NULL);
  g_autoptr (PsLayout) too_low
      = solve_with ("g-staircase", "spacing=0.2 height=4.1", instance, NULL);

  assert_ratio (height_of (fitting), "4.2");
  assert_ratio (fitting->lower_bound, "4.2");
  assert_ratio (height_of (stacked), "8.9");
  g_assert_cmpint (stacked->status, ==, PS_STATUS_OPTIMAL);
  assert_valid (enough);
  g_assert_cmpint (too_low->status, ==, PS_STATUS_INFEASIBLE);
}

static void
test_the_check_knows_it (void)
{
  g_autoptr (PsInstanceRef) instance = instance_of ("10.2", "5x2*4");
  g_autoptr (PsLayout) layout = solve_with ("ffdh", "spacing=0.2", instance, NULL);
  g_autoptr (GString) text = ps_write_json (&(PsDocument){ instance, layout }, NULL);

  g_assert_cmpuint (g_string_replace (text, "\"spacing\": 0.2", "\"spacing\": 0.25", 0), ==, 1);

  g_autoptr (PsDocument) wider = read_text (text->str);
  g_autoptr (PsCheck) check = ps_check_layout (wider->layout);
  g_assert_cmpuint (check->faults->len, ==, 6);
  assert_contains (g_array_index (check->faults, PsFault, 0).message,
                   "closer than the spacing of 0.25");
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/kerf/every-algorithm-keeps-it", test_every_algorithm_keeps_it);
  g_test_add_func ("/kerf/not-at-the-walls", test_not_at_the_walls);
  g_test_add_func ("/kerf/the-check-knows-it", test_the_check_knows_it);
  return g_test_run ();
}
