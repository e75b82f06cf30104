#include "support.h"

static void
test_round_trip (void)
{
  static const char *const cases[][2] = {
    { "12", "12" },
    { "0.1", "0.1" },
    { "-2.50", "-2.5" },
    { ".5", "0.5" },
    { "1/3", "1/3" },
    { "2/4", "0.5" },
    { "30 1/2", "30.5" },
    { "1e3", "1000" },
    { "25E-3", "0.025" },
    { "1.000000000000000000000000000000000000000000000000", "1" },
    { "0.000000000000001", "0.000000000000001" },
    { "1.000000000000001", "1000000000000001/1000000000000000" },
    { "1000000000000000000", "1000000000000000000" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      PsRatio value;

      g_assert_true (ps_ratio_parse (cases[i][0], -1, &value, NULL));
      assert_ratio (value, cases[i][1]);
      g_assert_cmpint (ps_ratio_text (value).is_fraction, ==, strchr (cases[i][1], '/') != NULL);
    }
}

static void
test_refusals (void)
{
  static const char *const malformed[]
      = { "", "-", ".", "1/0", "1/", "1 2", "1e", "0x10", "1,5", "nan", "inf", "1.2.3", "4 cm" };
  static const char *const too_long[]
      = { "1000000000000000001", "1e19", "1e-19", "1e999999999999999999999999999999999999999999",
          "0.12345678901234567891" };
  PsRatio value;

  for (guint i = 0; i < G_N_ELEMENTS (malformed) + G_N_ELEMENTS (too_long); i++)
    {
      g_autoptr (GError) error = NULL;
      bool bad = i < G_N_ELEMENTS (malformed);

      g_assert_false (ps_ratio_parse (bad ? malformed[i] : too_long[i - G_N_ELEMENTS (malformed)],
                                      -1, &value, &error));
      g_assert_error (error, PS_ERROR, (bad ? PS_ERROR_INPUT : PS_ERROR_LIMIT));
    }
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);
  g_test_add_func ("/length/round-trip", test_round_trip);
  g_test_add_func ("/length/refusals", test_refusals);
  return g_test_run ();
}
