/* Inputs that users of other packers reported as going wrong. */
#include "io/write.h"
#include "support.h"

static void
test_no_item_is_lost (void)
{
  g_autoptr (PsInstanceRef) instance = instance_of ("4096", "1080x2400 1440x1800 4096x200");
  g_autoptr (PsLayout) best = solve_with ("g-staircase", NULL, instance, NULL);

  assert_ratio (height_of (best), "2600");
  g_assert_cmpint (best->status, ==, PS_STATUS_OPTIMAL);
  for (guint i = 0; i < ps_registry_length (); i++)
    if (ps_registry_get (i)->fast && ps_algorithm_accepts (ps_registry_get (i), instance, NULL))
      {
        g_autoptr (PsLayout) layout = solve_with (ps_registry_get (i)->id, NULL, instance, NULL);
        assert_valid (layout);
      }
}

static void
test_names_and_order_survive (void)
{
  g_autoptr (PsDocument) document
      = read_text ("name,w,h,strip_width\nlow,300,50,300\nhigh,100,200\n");

  document->layout = solve_with ("ffdh", NULL, document->instance, NULL);
  for (const PsWriter *writer = ps_writers; writer->ending != NULL; writer++)
    {
      g_autoptr (GString) text = writer->write (document, NULL);
      g_autoptr (PsDocument) back = read_text (text->str);

      g_assert_cmpint (back->instance->items[0].width, ==, 300);
      g_assert_cmpstr (back->instance->items[1].name, ==,
                       writer->write == ps_write_plain ? NULL : "high");
    }
}

static void
test_scaling_changes_nothing (void)
{
  g_autoptr (PsInstanceRef) small = instance_of ("0.05", "0.05x0.037 0.015x0.0087 0.009x0.013");
  g_autoptr (PsInstanceRef) large = instance_of ("500", "500x370 150x87 90x130");

  for (const char *const *id
       = (const char *const[]){ "best-fit", "bottom-left", "ffdh", "g-staircase", NULL };
       *id != NULL; id++)
    {
      g_autoptr (PsLayout) a = solve_with (*id, NULL, small, NULL);
      g_autoptr (PsLayout) b = solve_with (*id, NULL, large, NULL);

      assert_ratio (height_of (a), "0.05");
      for (guint i = 0; i < 3; i++)
        g_assert_true (ps_layout_block (a, i)->x == ps_layout_block (b, i)->x
                       && ps_layout_block (a, i)->y == ps_layout_block (b, i)->y);
    }
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/reported/no-item-is-lost", test_no_item_is_lost);
  g_test_add_func ("/reported/names-and-order-survive", test_names_and_order_survive);
  g_test_add_func ("/reported/scaling-changes-nothing", test_scaling_changes_nothing);
  return g_test_run ();
}
