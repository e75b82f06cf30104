#include "brute-force.h"

#define PAPER_MATRIX "matrix=3,7,2/5,6,9/4,1,8"

/* Asserts that no step grows the layout, and returns its first size. */
static PsPoint
assert_never_grows (const PsInstance *instance, const char *pairs)
{
  g_autoptr (PsRun) run = ps_run_new_watched (instance, PS_DEFAULT_BUDGET);
  g_autoptr (PsLayout) layout = solve_with ("sipp-transform", pairs, instance, run);
  g_autoptr (PsPlayer) player = ps_player_new (ps_run_timeline (run));
  PsPoint first = { 0 }, last = { PS_LENGTH_MAX, PS_LENGTH_MAX };

  for (guint index = 0; index < ps_timeline_length (ps_run_timeline (run)); index++)
    {
      PsPoint size = { 0 };

      ps_player_seek (player, index);
      for (guint slot = 0; slot < ps_scene_length (ps_player_scene (player), PS_LAYER_PIECES);
           slot++)
        {
          const PsPiece *piece = ps_scene_get (ps_player_scene (player), PS_LAYER_PIECES, slot);
          size = (PsPoint){ MAX (size.x, ps_block_right (&piece->block)),
                            MAX (size.y, ps_block_top (&piece->block)) };
        }
      if (size.x == 0)
        continue;
      g_assert_true (size.x <= last.x && size.y <= last.y);
      first = first.x == 0 ? size : first;
      last = size;
    }
  g_assert_cmpint (last.y, ==, ps_layout_height (layout));
  return first;
}

static void
test_example (void)
{
  static const PsPoint corners[] = { { 0, 0 },  { 20, 0 },  { 35, 0 },  { 0, 20 },
                                     { 0, 33 }, { 20, 20 }, { 20, 33 }, { 35, 20 } };
  g_autoptr (PsInstanceRef) instance = instance_of ("60", EXAMPLE_SQUARES);
  g_autoptr (PsLayout) sorted
      = solve_with ("sipp-transform", PAPER_MATRIX " until=sorted", instance, NULL);
  PsPoint start = assert_never_grows (instance, PAPER_MATRIX);

  g_assert_true (start.x == 48 && start.y == 46);
  assert_ratio (height_of (sorted), "44");
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    g_assert_true (ps_layout_block (sorted, i)->x == corners[i].x
                   && ps_layout_block (sorted, i)->y == corners[i].y);
}

/* Blocks are in the order of their numbers. */
static void
assert_sorted (const PsLayout *layout)
{
  for (guint late = 0; late < layout->blocks->len; late++)
    for (guint early = 0; early < late; early++)
      g_assert_true (ps_layout_block (layout, late)->x > ps_layout_block (layout, early)->x
                     || ps_layout_block (layout, late)->y > ps_layout_block (layout, early)->y);
}

/* A new row or column is opened only when every cell so far is taken. */
static void
assert_row_column (const PsLayout *layout)
{
  PsPoint far = { 0 };
  guint rows = 1, columns = 1;

  for (guint i = 1; i < layout->blocks->len; i++)
    {
      const PsBlock *block = ps_layout_block (layout, i);

      g_assert_cmpint (block->x > far.x || block->y > far.y, ==, i == rows * columns);
      columns += block->x > far.x;
      rows += block->y > far.y;
      far = (PsPoint){ MAX (far.x, block->x), MAX (far.y, block->y) };
    }
}

static void
test_shuffled (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint round = 0; round < 120; round++)
    {
      g_autoptr (PsInstanceRef) instance
          = random_ordered (random, 1 + round % 24, 2, 40, round % 2);
      g_autofree char *pairs = g_strdup_printf ("shuffle=%u thickness=%u", round, round % 3);
      g_autofree char *half = g_strconcat (pairs, " until=sorted", NULL);
      g_autoptr (PsLayout) sorted = solve_with ("sipp-transform", half, instance, NULL);
      g_autoptr (PsLayout) grown = solve_with ("sipp-transform", pairs, instance, NULL);

      assert_never_grows (instance, pairs);
      assert_sorted (sorted);
      assert_sorted (grown);
      assert_row_column (grown);
    }
}

static void
test_bad_matrices (void)
{
  static const char *const cases[][2] = { { "matrix=1,2/3", "row 2" },
                                          { "matrix=1,2", "from 3 to" },
                                          { "matrix=1,2/2,4", "this 2" },
                                          { "matrix=1,2/3,5", "this 5" },
                                          { "matrix=1,2,3", "wider than the strip" },
                                          { "matrix=a", "row 1" } };
  const PsAlgorithm *algorithm = ps_registry_find ("sipp-transform", NULL);
  g_autoptr (PsInstanceRef) instance = instance_of ("5", "2x2*3");

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (PsOptions) options = options_of (algorithm, cases[i][0]);
      g_autoptr (GError) error = NULL;

      g_assert_null (ps_solve (&(PsJob){ algorithm, instance, options }, NULL, &error));
      assert_contains (error->message, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/transform/example", test_example);
  g_test_add_func ("/transform/shuffled", test_shuffled);
  g_test_add_func ("/transform/bad-matrices", test_bad_matrices);
  return g_test_run ();
}
