/* Each placement is checked against the rule's definition, applied the slow way. */
#include "model/bounds.h"
#include "support.h"

#define WIDEST 24

static const Recipe recipe = { 1, 40, 3, WIDEST, 9, .most_count = 3, .rotating = 0.3 };

static void
test_levels (gconstpointer id)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);

  for (int round = 0; round < 1000; round++)
    {
      g_autoptr (PsInstanceRef) instance = random_instance (random, recipe);
      g_autoptr (PsLayout) layout = solve_with (id, NULL, instance, NULL);
      PsLength used[120] = { 0 }, floors[121] = { 0 };
      int n = 0;

      for (guint i = 0; i < layout->blocks->len; i++)
        {
          const PsBlock *block = ps_layout_block (layout, i);
          int chosen = n;

          g_assert_true (i == 0 || block->height <= block[-1].height);
          for (int level = g_str_equal (id, "nfdh") ? MAX (n - 1, 0) : 0; level < n; level++)
            if (used[level] + block->width <= instance->width
                && (chosen == n || (g_str_equal (id, "bfdh") && used[level] > used[chosen])))
              chosen = level;
          if (chosen == n++)
            floors[n] = floors[chosen] + block->height;
          else
            n--;
          g_assert_cmpint (block->x, ==, used[chosen]);
          g_assert_cmpint (block->y, ==, floors[chosen]);
          used[chosen] += block->width;
        }

      /* The area bound stands in for the optimum, which makes the guarantee stricter. */
      g_assert_true ((PsArea) (floors[n] - floors[1]) * instance->width <= 2 * instance->area);
    }
}

static void
test_first_fit_guarantee (void)
{
  const PsGenerator *cut = ps_generators_find ("cut", NULL);
  g_autoptr (PsOptions) options = ps_options_new (cut->options);

  for (guint seed = 0; seed < 1000; seed++)
    {
      g_autoptr (PsInstanceRef) instance = ps_generate (cut, options, seed, NULL);
      g_autoptr (PsLayout) levels = solve_with ("ffdh", NULL, instance, NULL);
      g_autoptr (PsLayout) corners = solve_with ("bottom-left", NULL, instance, NULL);
      PsLength optimum = (PsLength) (instance->area / instance->width);

      g_assert_true (instance->area % instance->width == 0);
      g_assert_cmpint (10 * ps_layout_height (levels), <=,
                       17 * optimum + 10 * ps_lower_bounds (instance).tallest);
      g_assert_cmpint (ps_layout_height (corners), <=, 3 * optimum);
    }
}

static bool
is_free (const guint32 *rows, PsLength x, PsLength y, const PsBlock *block)
{
  for (PsLength row = y; row < y + block->height; row++)
    if (rows[row] & ((1U << block->width) - 1) << x)
      return false;
  return true;
}

static void
test_bottom_left (void)
{
  static const char *const orders[]
      = { "order=width", "order=height", "order=area", "order=given" };
  g_autoptr (GRand) random = g_rand_new_with_seed (8);

  for (int round = 0; round < 400; round++)
    {
      g_autoptr (PsInstanceRef) instance = random_instance (random, recipe);
      g_autoptr (PsLayout) layout = solve_with ("bottom-left", orders[round % 4], instance, NULL);
      guint32 rows[3000] = { 0 };

      for (guint i = 0; i < layout->blocks->len; i++)
        {
          const PsBlock *b = ps_layout_block (layout, i);
          PsLength positions = instance->width - b->width + 1;
          PsLength at = 0;

          if (i > 0)
            {
              const bool in_order[]
                  = { b->width <= b[-1].width, b->height <= b[-1].height,
                      b->width * b->height <= b[-1].width * b[-1].height, b->item >= b[-1].item };
              g_assert_true (in_order[round % 4]);
            }
          while (!is_free (rows, at % positions, at / positions, b))
            at++;
          g_assert_cmpint (b->x, ==, at % positions);
          g_assert_cmpint (b->y, ==, at / positions);
          for (PsLength row = b->y; row < b->y + b->height; row++)
            rows[row] |= ((1U << b->width) - 1) << b->x;
        }
    }
}

static PsLength
widest_left (const PsLayout *layout, guint first, PsLength gap)
{
  PsLength widest = 0;

  for (guint i = first; i < layout->blocks->len; i++)
    {
      const PsItem *item = &layout->instance->items[ps_layout_block (layout, i)->item];

      widest = MAX (widest, item->width <= gap ? item->width : 0);
      widest = MAX (widest, item->rotate && item->height <= gap ? item->height : 0);
    }
  return widest;
}

static void
follow_skyline (const PsLayout *layout)
{
  PsLength width = layout->instance->width;
  PsLength columns[WIDEST + 2] = { INT64_MAX };
  PsLength *heights = columns + 1;

  heights[width] = INT64_MAX;
  for (guint i = 0; i < layout->blocks->len;)
    {
      PsLength left = 0;

      for (PsLength x = 0; x < width; x++)
        left = heights[x] < heights[left] ? x : left;

      PsLength right = left;
      while (heights[right] == heights[left])
        right++;

      PsLength widest = widest_left (layout, i, right - left);
      PsLength top = MIN (heights[left - 1], heights[right]);
      if (widest > 0)
        {
          const PsBlock *block = ps_layout_block (layout, i++);

          g_assert_cmpint (block->width, ==, widest);
          g_assert_cmpint (block->y, ==, heights[left]);
          g_assert_cmpint (block->x, ==,
                           heights[right] > heights[left - 1] ? right - widest : left);
          left = block->x;
          right = left + widest;
          top = ps_block_top (block);
        }
      while (left < right)
        heights[left++] = top;
    }
}

static void
test_best_fit (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (9);

  for (int round = 0; round < 1000; round++)
    {
      g_autoptr (PsInstanceRef) instance = random_instance (random, recipe);
      g_autoptr (PsLayout) layout = solve_with ("best-fit", NULL, instance, NULL);

      follow_skyline (layout);
    }
}

static void
test_too_many_copies (void)
{
  g_autoptr (PsInstanceRef) instance = instance_of ("10", "3x3*1000000000000");
  g_autoptr (GError) error = NULL;

  g_assert_false (ps_algorithm_accepts (ps_registry_find ("ffdh", NULL), instance, &error));
  g_assert_error (error, PS_ERROR, PS_ERROR_REFUSED);
  assert_contains (error->message, "1000000000000");
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_data_func ("/greedy/nfdh", "nfdh", test_levels);
  g_test_add_data_func ("/greedy/ffdh", "ffdh", test_levels);
  g_test_add_data_func ("/greedy/bfdh", "bfdh", test_levels);
  g_test_add_func ("/greedy/guarantees", test_first_fit_guarantee);
  g_test_add_func ("/greedy/bottom-left", test_bottom_left);
  g_test_add_func ("/greedy/best-fit", test_best_fit);
  g_test_add_func ("/greedy/too-many-copies", test_too_many_copies);
  return g_test_run ();
}
