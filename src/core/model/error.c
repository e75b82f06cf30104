#include "model/error.h"

#include <glib/gi18n-lib.h>

#define EXCERPT_CHARACTERS 40

GQuark
ps_error_quark (void)
{
  return g_quark_from_static_string ("ps-error-quark");
}

bool
ps_fail (GError **error, PsError code, const char *format, ...)
{
  if (error == NULL)
    return false;

  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (PS_ERROR, code, format, arguments));
  va_end (arguments);
  return false;
}

bool
ps_fail_at (GError **error, const char *source, guint line)
{
  if (source != NULL && line > 0)
    g_prefix_error (error, "%s:%u: ", source, line);
  else if (source != NULL)
    g_prefix_error (error, "%s: ", source);
  else if (line > 0)
    g_prefix_error (error, _ ("line %u: "), line);
  return false;
}

char *
ps_excerpt (const char *text, gssize length)
{
  gssize bytes = length < 0 ? (gssize) strlen (text) : length;
  g_autofree char *valid = g_utf8_make_valid (text, MIN (bytes, 4 * (EXCERPT_CHARACTERS + 1)));
  GString *out = g_string_new (NULL);
  const char *at = valid;

  for (int i = 0; *at != '\0' && i < EXCERPT_CHARACTERS; i++, at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      g_string_append_unichar (out, g_unichar_iscntrl (character) ? ' ' : character);
    }
  if (*at != '\0')
    g_string_append (out, "…");
  return g_string_free (out, FALSE);
}
