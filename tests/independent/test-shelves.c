#include "brute-force.h"

static const char *const ids[] = { [PS_AXIS_X] = "sipp-columns", [PS_AXIS_Y] = "sipp-rows" };

static void
test_example (void)
{
  g_autoptr (PsInstanceRef) instance = instance_of ("45", EXAMPLE_SQUARES);

  assert_optimum ("sipp-rows", NULL, instance, 33);
  assert_optimum ("sipp-columns", NULL, instance, 35);
}

/* With no effort, what is left is first fit and the bound. */
static void
test_brute_force (void)
{
  static const Recipe recipes[] = { { 1, 8, 5, 30, 12 },
                                    { 3, 4, 6, 14, 4, .most_count = 2 },
                                    { 6, 8, 8, 25, .squares = true },
                                    { 2, 2, 7, 20, 5, .most_count = 4 } };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint improved = 0;

  for (guint round = 0; round < 600; round++)
    {
      g_autoptr (PsInstanceRef) narrow
          = random_instance (random, recipes[round % G_N_ELEMENTS (recipes)]);
      g_autoptr (PsInstanceRef) instance = ps_instance_override (
          narrow, (PsRatio){ narrow->width * (2 + round % 3) / 2, 1 }, false, NULL);
      PsAxis axis = g_rand_boolean (random);
      int thickness = g_rand_int_range (random, 0, 3);
      PsLength height = lowest_in_shelves (instance, axis, thickness);
      g_autofree char *pairs = g_strdup_printf ("thickness=%d", thickness);
      g_autofree char *lazy = g_strdup_printf ("thickness=%d effort=0", thickness);
      g_autoptr (PsLayout) quick = solve_with (ids[axis], lazy, instance, NULL);

      assert_optimum (ids[axis], pairs, instance, height);
      g_assert_cmpint (ps_ratio_compare (quick->lower_bound, (PsRatio){ height, 1 }), <=, 0);
      g_assert_true (quick->partitions[axis] != NULL && quick->partitions[!axis] == NULL);
      improved += ps_layout_height (quick) > height;
    }
  g_assert_cmpuint (improved, >, 5);
}

static void
test_large_instances_get_a_bound (void)
{
  g_autoptr (PsInstanceRef) instance = generated ("squares", "n=500 largest=1000", 1, NULL);

  for (PsAxis axis = PS_AXIS_X; axis <= PS_AXIS_Y; axis++)
    {
      g_autoptr (PsLayout) layout = solve_with (ids[axis], "effort=1", instance, NULL);

      assert_valid (layout);
      g_assert_cmpint (layout->status, ==, PS_STATUS_FEASIBLE);
      g_assert_cmpint (ps_layout_height (layout) * 100, <, layout->lower_bound.num * 105);
    }
}

static void
test_three_partition (void)
{
  g_autoptr (PsInstanceRef) rows = generated ("3-partition", "numbers=8,7,7,6,6,6,7,7,6", 0, NULL);
  g_autoptr (PsInstanceRef) columns
      = generated ("3-partition", "numbers=8,7,7,6,6,6,7,7,6 for=columns", 0, NULL);
  g_autoptr (PsInstanceRef) no_rows = generated ("3-partition", "numbers=9,7,6,6,6,6", 0, NULL);
  g_autoptr (PsInstanceRef) no_columns
      = generated ("3-partition", "numbers=9,7,6,6,6,6 for=columns", 0, NULL);

  assert_optimum ("sipp-rows", NULL, rows, 3 * 21);
  assert_optimum ("sipp-columns", NULL, columns, 41);
  assert_optimum ("sipp-rows", NULL, no_rows, 2 * 21 + 6);
  g_assert_cmpint (lowest_in_shelves (no_columns, PS_AXIS_X, 0), >, 41);
}

static void
test_bad_numbers (void)
{
  static const char *const cases[][2] = { { "numbers=6,7", "3c numbers" },
                                          { "numbers=1,1,9", "a quarter and a half" },
                                          { "numbers=4,x,4", "“x”" },
                                          { "numbers=,", "no numbers" } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (generated ("3-partition", cases[i][0], 0, &error));
      assert_contains (error->message, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/shelves/example", test_example);
  g_test_add_func ("/shelves/brute-force", test_brute_force);
  g_test_add_func ("/shelves/large-instances-get-a-bound", test_large_instances_get_a_bound);
  g_test_add_func ("/shelves/three-partition", test_three_partition);
  g_test_add_func ("/shelves/bad-numbers", test_bad_numbers);
  return g_test_run ();
}
