#include "cli.h"

#include <glib/gi18n.h>

static ExitStatus
run (const Arguments *arguments, GError **error)
{
  PsPictureFormat format;

  if (arguments->output == NULL || !ps_picture_format_for (arguments->output, &format))
    {
      ps_fail (error, PS_ERROR_USAGE,
               _ ("render needs -o with a name that ends in .svg, .pdf or .png"));
      return EXIT_BAD_INPUT;
    }

  g_autoptr (PsDocument) document = read_layout (arguments, error);
  return document != NULL && save_output (arguments, document, error) ? EXIT_DONE : EXIT_BAD_INPUT;
}

const Command render_command = { "render", "LAYOUT", N_ ("Draw a layout, with any faults marked"),
                                 TAKES_INPUT | TAKES_INSTANCE | TAKES_OUTPUT | TAKES_PICTURE, run };
