/* Nothing is lost to a full disk, a folder that cannot be written, or the death of the process. */
#include "app/dialogs/ps-export-dialog.h"
#include "driver.h"

#include <glib/gstdio.h>
#include <signal.h>

#include <sys/resource.h>

#define ITEMS "10\n2\n4 3\n5 2\n"

static const char *program;

static void
assert_told (const char *heading, const char *name)
{
  WAIT_FOR (find_window (ADW_TYPE_MESSAGE_DIALOG) != NULL);

  AdwMessageDialog *dialog = find_window (ADW_TYPE_MESSAGE_DIALOG);
  g_assert_cmpstr (adw_message_dialog_get_heading (dialog), ==, heading);
  assert_contains (adw_message_dialog_get_body (dialog), name);
  gtk_window_destroy (GTK_WINDOW (dialog));
}

static void
assert_old (GFile *file)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_load_contents (file, NULL, &text, NULL, NULL, NULL));
  g_assert_cmpstr (text, ==, "old");
}

/* Saves and exports over old files, while @hinder keeps that from working. */
static void
try_to_write (const char *folder, void (*hinder) (const char *folder, bool on))
{
  g_autoptr (GFile) document = g_file_new_build_filename (folder, "old.json", NULL);
  g_autoptr (GFile) picture = g_file_new_build_filename (folder, "old.svg", NULL);
  PsWindow *window = window_with ("items.txt", ITEMS);

  g_assert_cmpint (g_mkdir (folder, 0755), ==, 0);
  g_assert_true (g_file_set_contents (g_file_peek_path (document), "old", -1, NULL));
  g_assert_true (g_file_set_contents (g_file_peek_path (picture), "old", -1, NULL));
  type_in_cell (window, 0, PS_COLUMN_WIDTH, "7");
  WAIT_FOR (has_recovery_copy ());
  activate (window, "win.export");
  settle (find_window (PS_TYPE_EXPORT_DIALOG));

  hinder (folder, true);
  ps_export_dialog_save (find_window (PS_TYPE_EXPORT_DIALOG), picture);
  WAIT_FOR (find_window (ADW_TYPE_MESSAGE_DIALOG) != NULL);
  hinder (folder, false);
  assert_told ("Could Not Export", "old.svg");
  gtk_window_destroy (find_window (PS_TYPE_EXPORT_DIALOG));

  hinder (folder, true);
  window->closes_when_saved = true;
  ps_window_save (window, document);
  WAIT_FOR (find_window (ADW_TYPE_MESSAGE_DIALOG) != NULL);
  hinder (folder, false);
  assert_told ("Could Not Save", "old.json");

  assert_old (document);
  assert_old (picture);
  g_assert_true (ps_workspace_is_modified (window->workspace));

  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  g_assert_true (g_dir_read_name (dir) != NULL && g_dir_read_name (dir) != NULL);
  g_assert_null (g_dir_read_name (dir));
  close_window (window);
}

/* A limit on the size of files fails a write part of the way, as a full disk does. */
static void
fill_disk (const char *folder, bool on)
{
  struct rlimit limit;

  signal (SIGXFSZ, SIG_IGN);
  getrlimit (RLIMIT_FSIZE, &limit);
  limit.rlim_cur = on ? 40 : limit.rlim_max;
  g_assert_cmpint (setrlimit (RLIMIT_FSIZE, &limit), ==, 0);
}

static void
test_full_disk (void)
{
  g_autofree char *folder = scratch_file ("full");
  try_to_write (folder, fill_disk);
}

/* Permissions do not bind root, so the test is nobody meanwhile. */
static void
lock_folder (const char *folder, bool on)
{
  if (getuid () == 0)
    g_assert_cmpint (seteuid (on ? 65534 : 0), ==, 0);
  else
    g_assert_cmpint (g_chmod (folder, on ? 0555 : 0755), ==, 0);
}

static void
test_read_only_folder (void)
{
  g_autofree char *folder = scratch_file ("locked");

  g_assert_cmpint (g_chmod (g_get_user_cache_dir (), 0755), ==, 0);
  try_to_write (folder, lock_folder);
}

/* What the process that is to be killed does. */
static void
edit_and_die (void)
{
  g_setenv ("XDG_STATE_HOME", g_getenv ("PACKSCOPE_VICTIM_STATE"), TRUE);

  PsWindow *window = window_with ("items.txt", ITEMS);
  type_in_cell (window, 1, PS_COLUMN_HEIGHT, "77");
  WAIT_FOR (has_recovery_copy ());
  raise (SIGKILL);
}

static void
test_work_comes_back_after_a_kill (void)
{
  g_autoptr (GSubprocessLauncher) launcher
      = g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE);

  WAIT_FOR (!has_recovery_copy ());
  g_subprocess_launcher_setenv (launcher, "PACKSCOPE_VICTIM_STATE", g_get_user_state_dir (), TRUE);
  g_subprocess_launcher_setenv (launcher, "TMPDIR", g_get_user_cache_dir (), TRUE);

  g_autoptr (GSubprocess) victim = g_subprocess_launcher_spawn (launcher, NULL, program, NULL);
  g_assert_true (g_subprocess_wait (victim, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_term_sig (victim), ==, SIGKILL);

  g_application_activate (g_application_get_default ());

  PsWindow *window = find_window (PS_TYPE_WINDOW);
  WAIT_FOR (ps_workspace_get_instance (window->workspace) != NULL);
  g_assert_cmpint (ps_workspace_get_instance (window->workspace)->items[1].height, ==, 77);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (window)), ==, "• items.txt");
  close_window (window);
}

static void
add_tests (void)
{
  if (g_getenv ("PACKSCOPE_VICTIM_STATE") != NULL)
    edit_and_die ();
  g_test_add_func ("/mishaps/full-disk", test_full_disk);
  g_test_add_func ("/mishaps/read-only-folder", test_read_only_folder);
  g_test_add_func ("/mishaps/work-comes-back-after-a-kill", test_work_comes_back_after_a_kill);
}

int
main (int argc, char **argv)
{
  program = argv[0];
  return run_window_tests (argc, argv, add_tests);
}
