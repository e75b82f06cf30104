#include "generate/examples.h"

#include <glib/gi18n-lib.h>

const PsExampleNote ps_example_notes[] = {
  { "steinberg-4", 1, "lower than 12",
    N_ ("These nine items tile a 12 × 12 square, so the optimum is 12. Steinberg promises no more "
        "than twice that. See how much of the promise it needs.") },
  { "steinberg-4", 2, "24 high",
    N_ ("The height is fixed before any item is placed. From here on the only aim is to fit, so "
        "nothing tries to keep the layout low.") },
  { "steinberg-4", 6, "cuts Q₁ in two",
    N_ ("Each part gets room for twice its items' area. That slack is why the recursion never gets "
        "stuck, and it is also where the height is lost.") },
  { "steinberg-4", 29, "height is 21",
    N_ ("Even after every hanging item has fallen, the height is 21 against 12. A guarantee limits "
        "the worst case. It does not make the usual case good.") },

  { "next-fit-worst", 1, "to be packed",
    N_ ("Two wide items would fill a level exactly. But the heights are chosen so that sorting "
        "puts a slim item between each two.") },
  { "next-fit-worst", 7, "too wide",
    N_ ("One slim item is enough to shut out the next wide one, and next fit never returns to a "
        "level that it has closed.") },
  { "next-fit-worst", 27, "height is 21",
    N_ ("Nearly half of the strip is empty. With more items, and slimmer ones, the height comes as "
        "close to twice the optimum as you like. Run First fit to see what going back gains.") },

  { "poor-order", 1, "to be packed",
    N_ ("Four planks in a stack, with the four posts on top, are 10 high. Here the items come as "
        "they are listed: a post, a plank, a taller post, and so on.") },
  { "poor-order", 7, "B goes to",
    N_ ("The plank needs the whole width, so it must rest on the post. The hole below it is too "
        "low for any post that is still to come.") },
  { "poor-order", 35, "height is 22",
    N_ ("22 against 10, and more pairs would make the ratio as large as you like. Set the order to "
        "the widest first, and it can never pass 3.") },

  { "no-perfect", 1, "to be packed",
    N_ ("The areas add up to exactly 10 × 8, so arithmetic cannot tell whether these items tile "
        "it. To say no, a search must account for every way of trying.") },
  { "no-perfect", 12, "DP cut",
    N_ ("This is what a cut saves. Three items are still waiting, and none of their positions is "
        "tried: one sum shows that all of them would fail.") },
  { "no-perfect", 45, "No perfect packing",
    N_ ("The tree is the proof. Turn the DP cut off, run again, and press Compare to see how many "
        "more nodes the same answer costs.") },

  { "cells-table", 1, "to be packed",
    N_ ("Think of a drawer with dividers that run right across it, and a compartment for each "
        "item. The area bound of 20 knows nothing of that rule.") },
  { "cells-table", 7, "ways to reach 2",
    N_ ("Two ways of growing meet in one entry. Whatever follows is the same for both, so only the "
        "better need be kept. That is what turns an exponential search into a table.") },
  { "cells-table", 40, "covered every",
    N_ ("The table has an entry for each width that may be left, so its size grows with the "
        "numbers in the instance, and not only with the count of items. For huge numbers there is "
        "the FPTAS.") },

  { "cells-partition", 1, "to be packed",
    N_ ("Can 3, 1 and 2 be split into two equal sums? That is Partition, which is NP-hard. These "
        "squares hide it: the sides are 24, then 18 + 3 and 18, 12 + 1 and 12, 6 + 2 and 6.") },
  { "cells-partition", 68, "new column takes B",
    N_ ("Of each pair of sizes, one opens a column and the other a row. Without the extras both "
        "directions come to 60. Here the extra 3 goes to the width.") },
  { "cells-partition", 72, "new row takes J",
    N_ ("The extras 1 and 2 go to the height. The layout fits 63 × 63 only because the extras "
        "split evenly, so a fast way to pack cells would be a fast way to solve Partition.") },

  { "cells-rows", 1, "to be packed",
    N_ ("Even rows alone are hard. The two large squares need a row each, which leaves two "
        "gaps of 20. The small sides, 8, 7, 7, 6, 6 and 6, add up to 40.") },
  { "cells-rows", 10, "goes back",
    N_ ("Height 42 needs both gaps filled exactly, and 8 + 7 cannot be made up to 20. So the "
        "packing question is really this one: can the numbers be split into threes of equal "
        "sum?") },
  { "cells-rows", 16, "height of 42",
    N_ ("8 + 6 + 6 and 7 + 7 + 6. Any case of that puzzle, 3-Partition, can be written as squares "
        "in this way. It is NP-hard, so packing in rows is too.") },

  { "triangles", 2, "A configuration",
    N_ ("Nothing in this method looks at one copy at a time. With a billion times the copies, the "
        "heights would be larger but the work would be the same.") },
  { "triangles", 11, "cutting line",
    N_ ("Slicing made the problem a linear program. The price is paid here: making the items whole "
        "at each of the three lines could cost the tallest item three times.") },
  { "triangles", 20, "interlock",
    N_ ("Two of the three lines are paid for at once. That is why K types cost at most K − 1 times "
        "the tallest item.") },

  { "divisible", 1, "to be packed",
    N_ ("Packing squares is NP-hard in general. These have sides 12, 6, 2 and 1, each dividing the "
        "one before, and that makes the plainest greedy rule exact.") },
  { "divisible", 17, "no layout is lower",
    N_ ("The proof needs no search: the large squares alone, in the width that they can use, "
        "already reach this height.") },

  { "closing-in", 1, "to be packed",
    N_ ("The optimum lies between a layout that exists and a bound that is proven. A solver works "
        "on both, and may say “optimal” only when they meet.") },
  { "closing-in", 2, "greedy pass",
    N_ ("A greedy layout comes first, so there is an answer whenever you stop. From here, watch "
        "the two lines of the chart close in.") },
  { 0 },
};

PsLesson *
ps_example_lesson (const PsExample *example)
{
  g_auto (GStrv) options = g_strsplit (example->options != NULL ? example->options : "", " ", 0);
  g_autoptr (PsLesson) lesson = ps_lesson_new (example->algorithm, (const char *const *) options);

  for (const PsExampleNote *note = ps_example_notes; note->example != NULL; note++)
    if (g_str_equal (note->example, example->id))
      ps_lesson_pin (lesson, note->step - 1, _ (note->text), false);
  return lesson->notes->len > 0 ? g_steal_pointer (&lesson) : NULL;
}
