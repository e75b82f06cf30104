#include "model/sort.h"
#include "support.h"

static void
test_sort_is_stable (void)
{
  static const gsize sizes[] = { 0, 1, 47, 49, 3000, 40000 };
  static const int64_t ranges[] = { 0, 5, 100000, PS_LENGTH_MAX };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint c = 0; c < G_N_ELEMENTS (sizes) * G_N_ELEMENTS (ranges); c++)
    {
      gsize n = sizes[c % G_N_ELEMENTS (sizes)];
      int64_t range = ranges[c / G_N_ELEMENTS (sizes)];
      g_autofree PsKeyed *entries = g_new (PsKeyed, n);
      g_autofree int64_t *keys = g_new (int64_t, n);

      for (guint i = 0; i < n; i++)
        entries[i] = (PsKeyed){ keys[i] = ps_random_between (random, -range, range) * 2, i };
      ps_sort_keyed (entries, n);
      for (guint i = 0; i < n; i++)
        {
          g_assert_cmpint (entries[i].key, ==, keys[entries[i].index]);
          g_assert_true (
              i == 0 || entries[i - 1].key < entries[i].key
              || (entries[i - 1].key == entries[i].key && entries[i - 1].index < entries[i].index));
        }
    }
}

static void
test_index_set (void)
{
  static const guint sizes[] = { 1, 64, 65, 4096, 9000 };
  g_autoptr (GRand) random = g_rand_new_with_seed (2);

  for (guint c = 0; c < G_N_ELEMENTS (sizes); c++)
    {
      g_autoptr (PsIndexSet) set = ps_index_set_new (sizes[c]);
      g_autofree bool *members = g_new0 (bool, sizes[c]);

      for (int round = 0; round < 2000; round++)
        {
          guint index = ps_random_between (random, 0, sizes[c] - 1);
          guint probe = ps_random_between (random, 0, sizes[c]);
          guint next = probe;
          guint before = probe - 1;

          members[index] = round % 7 == 0;
          (members[index] ? ps_index_set_add : ps_index_set_remove) (set, index);
          while (next < sizes[c] && !members[next])
            next++;
          while (before != PS_NONE && !members[before])
            before--;
          g_assert_cmpuint (ps_index_set_next (set, probe), ==, next < sizes[c] ? next : PS_NONE);
          g_assert_cmpuint (ps_index_set_before (set, probe), ==, before);
        }
    }
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/sort/stable", test_sort_is_stable);
  g_test_add_func ("/sort/index-set", test_index_set);
  return g_test_run ();
}
