#pragma once

/* Returns plain text as TeX, or NULL if it has a character that pdflatex may lack. Free with
 * g_free(). */
char *ps_tex_escape (const char *text);
