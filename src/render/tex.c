#include "render/tex.h"

#include <glib.h>

char *
ps_tex_escape (const char *text)
{
  static const struct
  {
    gunichar character;
    const char *tex;
  } specials[] = {
    { '\\', "\\textbackslash{}" },
    { '<', "\\textless{}" },
    { '>', "\\textgreater{}" },
    { '|', "\\textbar{}" },
    { '~', "\\textasciitilde{}" },
    { '^', "\\textasciicircum{}" },
    { '"', "{\\ttfamily\\char34}" },
    { '`', "\\`{}" },
    { '-', "-{}" },
    { 0xD7, "$\\times$" },
    { 0x2264, "$\\le$" },
    { 0x2265, "$\\ge$" },
    { 0x2248, "$\\approx$" },
    { 0x2026, "\\dots{}" },
    { 0x202F, "\\," },
  };
  g_autoptr (GString) tex = g_string_new (NULL);

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);
      guint i = 0;

      while (i < G_N_ELEMENTS (specials) && specials[i].character != c)
        i++;
      if (i < G_N_ELEMENTS (specials))
        g_string_append (tex, specials[i].tex);
      else if (c >= 0x2080 && c <= 0x2089)
        g_string_append_printf (tex, "$_%u$", c - 0x2080);
      else if (c >= ' ' && c < 0x7F)
        g_string_append_printf (tex, "%s%c", strchr ("#$%&_{}", (int) c) != NULL ? "\\" : "",
                                (int) c);
      else
        return NULL;
    }
  return g_string_free (g_steal_pointer (&tex), FALSE);
}
