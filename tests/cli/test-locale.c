/* People get their language; data is byte for byte the same in every locale. */
#include "command.h"

#include <glib/gstdio.h>

#define ITEMS "name;width;height;count\nSide;10.5;6.5;2\nTop;4.25;3;1\n"

/* What a command prints, or else what it saves, without the times. */
static char *
data_in (const char *locale, const char *command, const char *ending)
{
  g_autofree char *name = g_strconcat ("out", ending, NULL);
  g_autofree char *path = scratch_file (name);
  g_autoptr (GRegex) times = g_regex_new ("\"seconds[a-z_]*\": [0-9.e+-]+", 0, 0, NULL);
  g_autofree char *saved = NULL;

  use_locale (locale);
  g_unlink (path);

  g_auto (Outcome) outcome = ending != NULL ? run_cli (NULL, "%s -o '%s'", command, path)
                                            : run_cli (NULL, "%s", command);
  g_assert_cmpint (outcome.status, <, 2);
  g_assert_true (ending == NULL || g_file_get_contents (path, &saved, NULL, NULL));
  return g_regex_replace_literal (times, ending != NULL ? saved : outcome.out, -1, 0, "", 0, NULL);
}

static void
test_data_is_the_same (void)
{
  static const char *const commands[][2] = {
    { "algorithms --json" },
    { "generate example -p name=steinberg-4" },
    { "generate example -p name=steinberg-4", ".json" },
    { "convert items.csv --width 30.5" },
    { "convert items.csv --width 30.5", ".txt" },
    { "solve items.csv --width 30.5 -a steinberg --json" },
    { "solve items.csv --width 30.5 -a steinberg", ".csv" },
    { "solve items.csv --width 30.5 -a g-staircase -p height=6", ".json" },
    { "solve items.csv --width 30.5 -a sipp-milp", ".lp" },
    { "steps items.csv --width 30.5 -a steinberg --json" },
    { "steps items.csv --width 30.5 -a multiplicity --json" },
    { "check overlap.txt --json" },
    { "compare items.csv --width 30.5 -a ffdh -a divisible-squares --json" },
    { "experiment steinberg-random -p instances=20 --json" },
    { "experiment steinberg-random -p instances=20", ".json" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autofree char *english = data_in ("C.UTF-8", commands[i][0], commands[i][1]);
      g_autofree char *german = data_in ("de_DE.UTF-8", commands[i][0], commands[i][1]);

      g_assert_cmpuint (strlen (english), >, 20);
      g_assert_cmpstr (german, ==, english);
    }
}

static void
test_people_get_german (void)
{
  use_locale ("de_DE.UTF-8");

  g_auto (Outcome) steps = run_cli (NULL, "steps items.csv --width 30.5 -a ffdh");
  g_auto (Outcome) solved = run_cli (NULL, "solve items.csv --width 30.5 -a ffdh -o out.json");
  g_auto (Outcome) refused = run_cli (NULL, "solve missing.csv --json");

  assert_contains (steps.out, "Streifen");
  assert_contains (solved.out, "Die Höhe");
  assert_contains (refused.err, "gelesen");
}

int
main (int argc, char **argv)
{
  start_tests (&argc, &argv);

  g_autofree char *folder = scratch_file (".");
  g_assert_cmpint (g_chdir (folder), ==, 0);
  g_assert_true (g_file_set_contents ("items.csv", ITEMS, -1, NULL));
  g_assert_true (g_file_set_contents ("overlap.txt", "4 2\n2\n2 2 0 0\n2 2 1.5 0\n", -1, NULL));
  g_test_add_func ("/locale/data-is-the-same", test_data_is_the_same);
  g_test_add_func ("/locale/people-get-german", test_people_get_german);
  return g_test_run ();
}
