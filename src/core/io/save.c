/* Every file is written here: beside the old one, which it replaces only once it is whole. */
#include "io/write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool
fail_to_save (const char *path, int code, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  g_set_error (error, G_FILE_ERROR, g_file_error_from_errno (code), _ ("%s: cannot be written: %s"),
               name, g_strerror (code));
  return false;
}

/* Returns 0 or an errno, and closes the file either way. */
static int
write_and_close (int fd, const char *data, gsize length, bool sync)
{
  int code = 0;

  while (length > 0 && code == 0)
    {
      ssize_t written = write (fd, data, length);

      if (written >= 0)
        {
          data += written;
          length -= (gsize) written;
        }
      else if (errno != EINTR)
        code = errno;
    }
  if (code == 0 && sync && fsync (fd) != 0)
    code = errno;
  if (close (fd) != 0 && code == 0)
    code = errno;
  return code;
}

static int
replace_file (const char *target, const GStatBuf *old, const void *data, gsize length)
{
  g_autofree char *folder = g_path_get_dirname (target);
  g_autofree char *temporary = g_build_filename (folder, ".packscope-XXXXXX", NULL);
  int fd = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, 0666);

  if (fd < 0)
    return errno;
  if (old != NULL)
    fchmod (fd, old->st_mode & 07777);

  int code = write_and_close (fd, data, length, true);
  if (code == 0 && g_rename (temporary, target) != 0)
    code = errno;
  if (code != 0)
    g_unlink (temporary);
  return code;
}

bool
ps_save_bytes (const char *path, const void *data, gsize length, GError **error)
{
  g_autofree char *resolved = realpath (path, NULL);
  GStatBuf old;
  bool exists = g_stat (path, &old) == 0;
  int code;

  if (exists && g_access (path, W_OK) != 0)
    code = errno;
  else if (exists && !S_ISREG (old.st_mode))
    {
      /* A pipe or a device cannot be replaced. */
      int fd = g_open (path, O_WRONLY | O_CLOEXEC, 0);
      code = fd < 0 ? errno : write_and_close (fd, data, length, false);
    }
  else
    code = replace_file (resolved != NULL ? resolved : path, exists ? &old : NULL, data, length);
  return code == 0 || fail_to_save (path, code, error);
}
