#include <packscope.h>
#include <stdio.h>

int
main (void)
{
  const PackscopeItem items[] = { { "Side", { 10, 1 }, { 13, 2 }, 6 }, /* six of 10 × 6.5 */
                                  { "Shelf", { 4, 1 }, { 15, 1 }, 2, .rotate = true } };
  Packscope *document = packscope_new ();
  bool solved = packscope_set_items (document, (PackscopeLength){ 30, 1 }, items, 2)
                && packscope_solve (document, "auto", NULL, 10, 0, 1);
  PackscopePlacement at;

  for (size_t i = 0; packscope_get_placement (document, i, &at); i++)
    printf ("%s at (%g, %g)\n", items[at.item].name, (double) at.x.num / (double) at.x.den,
            (double) at.y.num / (double) at.y.den);
  fputs (packscope_message (document), stderr);
  packscope_free (document);
  return solved ? 0 : 1;
}
