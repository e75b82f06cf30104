/* The error domain of the whole core. Messages are translated, and name the cause and the way out.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define PS_ERROR (ps_error_quark ())

typedef enum
{
  PS_ERROR_INPUT,     /* a malformed file or value */
  PS_ERROR_LIMIT,     /* well formed, but past a stated limit */
  PS_ERROR_AMBIGUOUS, /* a file with more than one reading */
  PS_ERROR_USAGE,     /* an unknown id, option or ending */
  PS_ERROR_REFUSED,   /* an instance that this algorithm cannot take */
  PS_ERROR_FAILED,    /* a fault of Packscope or of a library */
} PsError;

GQuark ps_error_quark (void);

/* Sets @error and returns false. */
bool ps_fail (GError **error, PsError code, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Puts "@source:@line: " before the message, leaving out a NULL source or a line of 0.
 * Returns false. */
bool ps_fail_at (GError **error, const char *source, guint line);

/* Returns the start of a user's text, made valid and fit for one line of a message.
 * @length is -1 for a terminated string. Free with g_free(). */
char *ps_excerpt (const char *text, gssize length);
