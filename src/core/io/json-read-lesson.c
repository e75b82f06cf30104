#include "io/json-read.h"

#include <glib/gi18n-lib.h>

#define MOST_NOTES 10000

/* Files count steps from 1, as the window does. */
static guint
read_step (PsJson *json)
{
  return (guint) ps_json_whole (json, "step", 1, G_MAXINT) - 1;
}

static void
read_note (PsJson *json, PsLesson *lesson)
{
  enum
  {
    STEP,
    TEXT,
    OUTDATED
  };
  static const char *const keys[] = { "step", "text", "outdated", NULL };
  g_autoptr (GString) text = g_string_new (NULL);
  PsNote note = { 0 };
  guint seen = 0;

  ps_json_open_object (json, "note");
  for (int key; (key = ps_json_next_member (json, keys, &seen)) >= 0;)
    {
      if (key == STEP)
        note.step = read_step (json);
      else if (key == TEXT)
        g_string_assign (text, ps_json_string (json, keys[key]));
      else
        note.outdated = ps_json_bool (json, keys[key]);
    }

  if (!(seen & 1U << STEP) || !(seen & 1U << TEXT))
    ps_json_fail (json, _ ("a note needs a “step” and a “text”"));
  else if (ps_lesson_note_at (lesson, note.step) != NULL)
    ps_json_fail (json, _ ("step %u has two notes"), note.step + 1);
  else if (lesson->notes->len == MOST_NOTES)
    ps_json_fail (json, _ ("there are too many notes: the limit is %d"), MOST_NOTES);
  else
    ps_lesson_pin (lesson, note.step, text->str, note.outdated);
}

PsLesson *
ps_json_read_lesson (PsJson *json)
{
  enum
  {
    ALGORITHM,
    OPTIONS,
    STEP,
    NOTES,
    N_KEYS
  };
  static const char *const keys[] = { "algorithm", "options", "step", "notes", NULL };
  g_autoptr (GStrvBuilder) pairs = g_strv_builder_new ();
  PsJsonMark marks[N_KEYS];

  ps_json_survey (json, "lesson", keys, marks);
  if (ps_json_go_to (json, marks[OPTIONS]) && ps_json_open_array (json, "options"))
    while (ps_json_next_element (json))
      g_strv_builder_add (pairs, ps_json_string (json, "options"));
  if (!ps_json_go_to (json, marks[ALGORITHM]))
    ps_json_fail (json, _ ("the lesson has no “algorithm”"));

  g_auto (GStrv) options = g_strv_builder_end (pairs);
  g_autoptr (PsLesson) lesson
      = ps_lesson_new (ps_json_string (json, "algorithm"), (const char *const *) options);

  if (ps_json_go_to (json, marks[STEP]))
    lesson->step = read_step (json);
  if (ps_json_go_to (json, marks[NOTES]) && ps_json_open_array (json, "notes"))
    while (ps_json_next_element (json))
      read_note (json, lesson);
  return json->error == NULL ? g_steal_pointer (&lesson) : NULL;
}
