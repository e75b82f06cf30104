/* Seeded random actions at the real window. Any critical, crash or hang fails. */
#include "app/ps-canvas.h"
#include "app/ps-edits.h"
#include "app/ps-instance-pane.h"
#include "app/ps-item-row.h"
#include "driver.h"

#define WINDOWS 4
#define ACTIONS_PER_WINDOW 500

static const char *const actions[] = {
  "run",
  "run",
  "pause",
  "stop",
  "play",
  "first",
  "back",
  "next",
  "next",
  "next",
  "over",
  "out",
  "last",
  "shift-speed(1)",
  "shift-speed(-1)",
  "zoom-in",
  "zoom-out",
  "fit",
  "fold",
  "undo",
  "undo",
  "redo",
  "add-item",
  "duplicate",
  "delete",
  "sort(0)",
  "sort(1)",
  "sort(4)",
  "toggle-rotation",
  "copy",
  "paste",
  "turn",
  "take-off",
  "place",
  "tidy::drop",
  "tidy::remove-gaps",
  "improve",
  "repack",
  "instance-pane",
  "export",
  "draw-item",
  "present",
  "compare",
  "predict",
  "pin-note",
};

static guint
pick (GRand *random, guint n)
{
  return (guint) g_rand_int_range (random, 0, (int) n);
}

static void
fire_action (PsWindow *window, const char *detailed)
{
  g_autofree char *name = NULL;
  g_autoptr (GVariant) target = NULL;

  g_assert_true (g_action_parse_detailed_name (detailed, &name, &target, NULL));
  if (g_action_group_get_action_enabled (G_ACTION_GROUP (window), name))
    g_action_group_activate_action (G_ACTION_GROUP (window), name, target);
}

static void
drag_somewhere (PsWindow *window, GRand *random)
{
  static const GdkModifierType held[] = { 0, 0, 0, GDK_SHIFT_MASK, GDK_CONTROL_MASK };
  PsCanvas *canvas = find_widget (window, PS_TYPE_CANVAS);

  if (canvas == NULL)
    return;
  ps_canvas_begin_drag (canvas, g_rand_double_range (random, 40, 450),
                        g_rand_double_range (random, 0, 600),
                        held[pick (random, G_N_ELEMENTS (held))]);
  for (guint moves = pick (random, 3); moves > 0; moves--)
    {
      ps_canvas_update_drag (canvas, g_rand_double_range (random, -90, 90),
                             g_rand_double_range (random, -90, 90));
      if (pick (random, 6) == 0)
        fire_action (window, "undo");
    }
  ps_canvas_end_drag (canvas);
}

static void
type_somewhere (PsWindow *window, GRand *random)
{
  static const char *const texts[]
      = { "3", "7", "0.25", "1/3", "0", "", "x", "1e17", "1000000000" };
  static const PsColumn columns[]
      = { PS_COLUMN_NAME, PS_COLUMN_WIDTH, PS_COLUMN_HEIGHT, PS_COLUMN_COUNT };
  PsInstancePane *pane = find_widget (window, PS_TYPE_INSTANCE_PANE);

  if (pane == NULL)
    return;
  gtk_widget_activate_action (GTK_WIDGET (pane), "table.edit", "(uu)", pick (random, 6),
                              columns[pick (random, G_N_ELEMENTS (columns))]);

  GtkWidget *entry = find_widget (
      pick (random, 4) > 0 ? find_widget (pane, GTK_TYPE_LIST_VIEW) : pane, GTK_TYPE_ENTRY);
  if (entry != NULL)
    gtk_editable_set_text (GTK_EDITABLE (entry), texts[pick (random, G_N_ELEMENTS (texts))]);
  if (pick (random, 4) > 0)
    ps_instance_pane_finish (pane);
}

static void
load_example (PsSession *session, GRand *random)
{
  const PsExample *example = ps_examples_get (pick (random, ps_examples_length ()));
  const PsAlgorithm *algorithm = ps_registry_find (example->algorithm, NULL);
  g_autoptr (PsInstanceRef) instance = ps_example_instance (example);
  g_autoptr (PsOptions) options = options_of (algorithm, example->options);

  ps_session_load (session, &(PsDocument){ instance }, NULL, false);
  ps_session_choose (session, algorithm, options);
  ps_session_run (session);
}

static void
act (PsWindow *window, GRand *random)
{
  PsSession *session = ps_window_get_session (window);
  guint kind = pick (random, 100);

  if (kind < 3)
    load_example (session, random);
  else if (kind < 7)
    ps_session_choose (session, ps_registry_get (pick (random, ps_registry_length ())), NULL);
  else if (kind < 12)
    ps_session_set_inspecting (session, !ps_session_is_inspecting (session));
  else if (kind < 17)
    ps_playback_seek (ps_session_get_playback (session), pick (random, 200));
  else if (kind < 30)
    drag_somewhere (window, random);
  else if (kind < 37)
    type_somewhere (window, random);
  else
    fire_action (window, actions[pick (random, G_N_ELEMENTS (actions))]);
}

static void
close_dialogs (void)
{
  for (gpointer dialog; (dialog = find_window (ADW_TYPE_WINDOW)) != NULL
                        || (dialog = find_window (ADW_TYPE_MESSAGE_DIALOG)) != NULL;)
    gtk_window_destroy (dialog);
}

static void
test_random_actions (void)
{
  const char *seed = g_getenv ("PACKSCOPE_SEED");
  g_autoptr (GRand) random
      = g_rand_new_with_seed (seed != NULL ? (guint32) g_ascii_strtoull (seed, NULL, 10) : 1);

  for (int round = 0; round < WINDOWS; round++)
    {
      PsWindow *window = new_window ();

      load_example (ps_window_get_session (window), random);
      for (int i = 0; i < ACTIONS_PER_WINDOW; i++)
        {
          act (window, random);
          if (pick (random, 5) == 0)
            settle (window);
          close_dialogs ();
        }
      close_window (window);
    }
}

static void
add_tests (void)
{
  g_test_add_func ("/monkey/random-actions", test_random_actions);
}

int
main (int argc, char **argv)
{
  return run_window_tests (argc, argv, add_tests);
}
