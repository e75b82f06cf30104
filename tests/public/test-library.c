/* The promises of packscope.h. A change that breaks one of these breaks someone's program. */
#include <glib.h>
#include <glib/gstdio.h>
#include <glpk.h>
#include <packscope.h>
#include <stdlib.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Packscope, packscope_free)

#define assert_length(length, n, d) g_assert_true ((length).num == (n) && (length).den == (d))
#define assert_message(document, part)                                                             \
  g_assert_nonnull (strstr (packscope_message (document), part))

static const PackscopeItem cabinet[] = { { "Side", { 10, 1 }, { 26, 4 }, 6 } };

static Packscope *
new_cabinet (void)
{
  Packscope *document = packscope_new ();

  g_assert_true (packscope_set_items (document, (PackscopeLength){ 30, 1 }, cabinet, 1));
  return document;
}

static bool
read_text (Packscope *document, const char *text, const char *options)
{
  g_autofree char *path = NULL;

  g_close (g_file_open_tmp (NULL, &path, NULL), NULL);
  g_assert_true (g_file_set_contents (path, text, -1, NULL));

  bool read = packscope_read (document, path, options);
  g_unlink (path);
  return read;
}

static void
test_solve (void)
{
  g_autoptr (Packscope) document = new_cabinet ();
  PackscopePlacement at;
  PackscopeItem item;
  int64_t copies = 0;

  g_assert_true (packscope_get_item (document, 0, &item));
  g_assert_cmpstr (item.name, ==, "Side");
  assert_length (item.height, 13, 2);
  g_assert_false (packscope_get_item (document, 1, &item));
  g_assert_cmpint (packscope_get_result (document).status, ==, PACKSCOPE_UNKNOWN);
  g_assert_false (packscope_check (document));

  g_assert_true (packscope_solve (document, NULL, NULL, 0, 0, 1));
  g_assert_cmpstr (packscope_message (document), ==, "");
  g_assert_cmpint (packscope_get_result (document).status, ==, PACKSCOPE_OPTIMAL);
  assert_length (packscope_get_result (document).width, 30, 1);
  assert_length (packscope_get_result (document).height, 13, 1);
  assert_length (packscope_get_result (document).lower_bound, 13, 1);
  for (size_t i = 0; packscope_get_placement (document, i, &at); i++)
    {
      assert_length (at.height, 13, 2);
      copies += at.columns * at.rows;
    }
  g_assert_cmpint (copies, ==, 6);
  g_assert_true (packscope_check (document));

  g_assert_true (packscope_solve (document, "g-staircase", "height=12", 0, 1, 1));
  g_assert_cmpint (packscope_get_result (document).status, ==, PACKSCOPE_INFEASIBLE);
  g_assert_cmpstr (packscope_message (document), !=, "");
  g_assert_false (packscope_get_placement (document, 0, &at));
}

static void
test_every_algorithm (void)
{
  static const PackscopeItem squares[] = { { NULL, { 2, 1 }, { 2, 1 }, 2 } };
  g_autoptr (Packscope) document = packscope_new ();
  size_t n = 0;

  g_assert_true (packscope_set_items (document, (PackscopeLength){ 4, 1 }, squares, 1));
  for (; packscope_algorithm (n) != NULL; n++)
    if (!packscope_solve (document, packscope_algorithm (n), NULL, 10, 1, 1)
        || !packscope_check (document))
      g_error ("%s: %s", packscope_algorithm (n), packscope_message (document));
  g_assert_cmpuint (n, >=, 22);
}

static void
test_failures_change_nothing (void)
{
  static const struct
  {
    PackscopeItem item;
    const char *cause;
  } bad[] = {
    { { NULL, { 1, 0 }, { 1, 1 }, 1 }, "items[0]: a length needs a denominator" },
    { { NULL, { INT64_MIN, 1 }, { 1, 1 }, 1 }, "18 digits" },
    { { NULL, { 1, 1 }, { -1, 1 }, 1 }, "a height must be more than 0" },
    { { NULL, { 1, 1 }, { 1, 1 }, 0 }, "a count" },
    { { "\xff", { 1, 1 }, { 1, 1 }, 1 }, "UTF-8" },
  };
  g_autoptr (Packscope) document = new_cabinet ();

  g_assert_true (packscope_solve (document, "ffdh", NULL, 0, 0, 1));

  char *before = packscope_to_json (document);
  for (guint i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_assert_false (packscope_set_items (document, (PackscopeLength){ 5, 1 }, &bad[i].item, 1));
      assert_message (document, bad[i].cause);
    }
  g_assert_false (packscope_solve (document, "magic", NULL, 0, 0, 1));
  assert_message (document, "“magic”");
  g_assert_false (packscope_solve (document, "ffdh", "speed=9", 0, 0, 1));
  assert_message (document, "“speed”");
  g_assert_false (packscope_solve (document, "ffdh", NULL, -1, 0, 1));
  g_assert_false (packscope_solve (document, "divisible-squares", NULL, 0, 0, 1));
  g_assert_false (read_text (document, "width,height\n1,2\n3,x\n", NULL));
  assert_message (document, ":3: ");
  g_assert_false (read_text (document, "width,height\n1,2\n", "decimal=dot"));
  g_assert_false (packscope_save (document, "/no/such/folder/a.json"));
  assert_message (document, "a.json");

  char *after = packscope_to_json (document);
  g_assert_cmpstr (before, ==, after);
  free (before);
  free (after);
}

static void
test_files (void)
{
  g_autofree char *folder = g_dir_make_tmp (NULL, NULL);
  g_autofree char *path = g_build_filename (folder, "a.json", NULL);
  g_autoptr (Packscope) document = packscope_new ();
  g_autoptr (Packscope) copy = packscope_new ();
  PackscopeItem item;

  g_assert_true (
      read_text (document, "1,500;2\n", "width=7/2 rotate=on decimal=comma columns=width,height"));
  g_assert_true (packscope_get_item (document, 0, &item));
  assert_length (item.width, 3, 2);
  g_assert_true (item.rotate);
  g_assert_true (packscope_solve (document, "best-fit", NULL, 0, 0, 1));
  g_assert_true (packscope_save (document, path));
  g_assert_true (packscope_read (copy, path, NULL));
  assert_length (packscope_get_result (copy).width, 7, 2);
  g_assert_true (packscope_check (copy));
  g_unlink (path);
  g_rmdir (folder);

  g_assert_true (read_text (copy, "4 2\n2\n2 2 0 0\n2 2 1 0\n", NULL));
  g_assert_false (packscope_check (copy));
  assert_message (copy, "overlap");
}

static gint solved;

static gpointer
keep_stopping (gpointer document)
{
  for (; !g_atomic_int_get (&solved); g_usleep (20000))
    packscope_stop (document);
  return NULL;
}

/* A proof for these forty items is out of reach. */
static void
test_stop (void)
{
  g_autoptr (Packscope) document = packscope_new ();
  PackscopeItem items[40];

  for (int i = 0; i < 40; i++)
    items[i] = (PackscopeItem){ NULL, { 11 + i * 7 % 31, 1 }, { 13 + i * 5 % 37, 1 }, 1 };
  g_assert_true (packscope_set_items (document, (PackscopeLength){ 101, 1 }, items, 40));

  GThread *stopper = g_thread_new ("stop", keep_stopping, document);
  g_assert_true (packscope_solve (document, "g-staircase", NULL, 0, 0, 1));
  g_atomic_int_set (&solved, 1);
  g_thread_join (stopper);
  g_assert_cmpint (packscope_get_result (document).status, !=, PACKSCOPE_OPTIMAL);
}

static void
test_callers_glpk (void)
{
  g_autoptr (Packscope) document = new_cabinet ();
  glp_prob *own = glp_create_prob ();
  int blocks;

  g_assert_true (packscope_solve (document, "sipp-milp", NULL, 10, 0, 1));
  glp_mem_usage (&blocks, NULL, NULL, NULL);
  g_assert_cmpint (blocks, >, 0);
  glp_delete_prob (own);
  glp_free_env ();
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/library/solve", test_solve);
  g_test_add_func ("/library/every-algorithm", test_every_algorithm);
  g_test_add_func ("/library/failures-change-nothing", test_failures_change_nothing);
  g_test_add_func ("/library/files", test_files);
  g_test_add_func ("/library/stop", test_stop);
  g_test_add_func ("/library/callers-glpk", test_callers_glpk);
  return g_test_run ();
}
