#include "model/overlap.h"
#include "support.h"

static void
assert_faults (const char *items, const char *layout, const char *kinds)
{
  g_autofree char *text = g_strdelimit (
      g_strdup_printf ("{'width': 10, %s, 'layout': {%s}}", items, layout), "'", '"');
  g_autoptr (PsDocument) document = read_text (text);
  g_autoptr (PsCheck) check = ps_check_layout (document->layout);
  g_autoptr (GString) found = g_string_new (NULL);

  for (guint i = 0; i < check->faults->len; i++)
    g_string_append_printf (found, "%s%s", i > 0 ? " " : "",
                            ps_fault_kind_id (g_array_index (check->faults, PsFault, i).kind));
  g_assert_cmpstr (found->str, ==, kinds);
}

static void
test_each_kind (void)
{
  const char *two = "'items': [{'width': 4, 'height': 3, 'count': 2}]";
  const char *boxes = "'depth': 4, 'items': [{'width': 4, 'height': 3, 'depth': 2, 'count': 2}]";

  assert_faults (two, "'placements': [{'item': 0, 'x': 2, 'y': 0, 'columns': 2}]", "");
  assert_faults (
      two, "'placements': [{'item': 0, 'x': 0, 'y': 0}, {'item': 0, 'x': 3.999999, 'y': '8/3'}]",
      "overlap");
  assert_faults (two, "'placements': [{'item': 0, 'x': 2.000001, 'y': 0, 'columns': 2}]",
                 "outside");
  assert_faults (two, "'placements': [{'item': 0, 'x': 0, 'y': -1, 'rows': 2}]", "outside");
  assert_faults (two, "'height': 5, 'placements': [{'item': 0, 'x': 0, 'y': 0, 'rows': 2}]",
                 "outside");
  assert_faults (two, "'placements': [{'item': 0, 'x': 0, 'y': 0}]", "missing");
  assert_faults (two, "'placements': [{'item': 0, 'x': 0, 'y': 0, 'rows': 3}]", "extra");
  assert_faults (two, "'placements': [{'item': 0, 'x': 0, 'y': 0, 'rows': 2, 'width': 5}]", "size");
  assert_faults (two, "'placements': [{'item': 0, 'x': 0, 'y': 0, 'rows': 2, 'rotated': true}]",
                 "rotation");
  assert_faults (two,
                 "'partitions': {'x': [4], 'y': []}, 'thickness': 1, 'placements': [{'item': 0, "
                 "'x': 0, 'y': 0}, {'item': 0, 'x': 5, 'y': 0}]",
                 "");
  assert_faults (two,
                 "'partitions': {'x': [4], 'y': []}, 'thickness': 2, 'placements': [{'item': 0, "
                 "'x': 0, 'y': 0}, {'item': 0, 'x': 5, 'y': 0}]",
                 "partition");
  assert_faults (two,
                 "'partitions': {'x': [4], 'y': []}, 'placements': [{'item': 0, 'x': 0, 'y': 0}, "
                 "{'item': 0, 'x': 0, 'y': 3}]",
                 "partition");
  assert_faults (two,
                 "'partitions': {'x': [4]}, 'placements': [{'item': 0, 'x': 0, 'y': 0}, {'item': "
                 "0, 'x': 0, 'y': 3}]",
                 "");
  assert_faults (
      boxes,
      "'placements': [{'item': 0, 'x': 0, 'y': 0, 'z': 0}, {'item': 0, 'x': 0, 'y': 0, 'z': 2}]",
      "");
  assert_faults (
      boxes,
      "'placements': [{'item': 0, 'x': 0, 'y': 0, 'z': 1}, {'item': 0, 'x': 0, 'y': 0, 'z': 2.5}]",
      "overlap outside");
}

static void
test_overlaps_match_brute_force (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (int round = 0; round < 2000; round++)
    {
      g_autoptr (PsInstanceRef) instance = random_instance (random, (Recipe){ 1, 14, 2, 6, 5 });
      g_autoptr (PsLayout) layout = ps_layout_new (instance);
      guint expected = 0;

      for (guint i = 0; i < instance->n_items; i++)
        ps_layout_place (layout, i, false, ps_random_between (random, 0, 12),
                         ps_random_between (random, 0, 12));
      for (guint i = 0; i < instance->n_items; i++)
        for (guint k = 0; k < i; k++)
          {
            const PsBlock *a = ps_layout_block (layout, i);
            const PsBlock *b = ps_layout_block (layout, k);

            expected += a->x < b->x + b->width && b->x < a->x + a->width && a->y < b->y + b->height
                        && b->y < a->y + a->height;
          }

      g_autoptr (GArray) pairs = ps_find_overlaps (layout, 1000);
      g_assert_cmpuint (pairs->len, ==, expected);
    }
}

static void
test_list_is_capped (void)
{
  g_autoptr (PsInstanceRef) instance = instance_of ("10", "3x3*100000");
  g_autoptr (PsLayout) layout = ps_layout_new (instance);

  for (int i = 0; i < 100000; i++)
    ps_layout_place (layout, 0, false, 0, 0);

  g_autoptr (PsCheck) check = ps_check_layout (layout);
  g_assert_true (check->capped);
  g_assert_cmpuint (check->faults->len, ==, PS_MAX_FAULTS_OF_A_KIND);
}

static void
test_a_trillion_copies (void)
{
  assert_faults ("'items': [{'width': 2, 'height': 7, 'count': 1000000000000}]",
                 "'placements': [{'item': 0, 'x': 0, 'y': 0, 'columns': 5, 'rows': 200000000000}]",
                 "");
  assert_faults ("'items': [{'width': 2, 'height': 7, 'count': 1000000000000}]",
                 "'placements': [{'item': 0, 'x': 0, 'y': 0, 'columns': 5, 'rows': 199999999999}]",
                 "missing");
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/check/each-kind", test_each_kind);
  g_test_add_func ("/check/overlaps-match-brute-force", test_overlaps_match_brute_force);
  g_test_add_func ("/check/list-is-capped", test_list_is_capped);
  g_test_add_func ("/check/a-trillion-copies", test_a_trillion_copies);
  return g_test_run ();
}
