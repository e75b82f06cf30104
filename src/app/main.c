#include "app/ps-application.h"
#include "host/host.h"

int
main (int argc, char **argv)
{
  ps_host_start ();
  g_set_application_name ("Packscope");

  g_autoptr (PsApplication) application = ps_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
