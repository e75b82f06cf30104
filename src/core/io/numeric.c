/* The benchmark forms: two lines of header, then a line of numbers for each item. */
#include "io/formats.h"
#include "io/placed.h"
#include "io/quantity.h"

#include <glib/gi18n-lib.h>

#define MOST_WORDS 8
#define SAMPLED_ROWS 50

/* A letter for each number of a line: W and H of the strip, n items, then w, h, count, x and y; a
 * dash is not used. */
typedef struct
{
  const char *id;
  const char *first;
  const char *second;
  const char *row;
  const char *example;
} Form;

static const Form forms[] = {
  { "plain", "W", "n", "wh", "w h" },
  { "indexed", "n", "W", "-wh", "id w h" },
  { "hopper", "n", "W-", "wh", "w h" },
  { "burke", "n", "W-", "-wh", "id w h" },
  { "gcut", "n", "W-", "wh-", "w h value" },
  { "ngcut", "n", "W-", "whc-", "w h count value" },
  { "ins2d", "n", "W-", "-whc--", "id w h demand max profit" },
  { "vlsi", "WH", "n", "whxy", "w h x y" },
};

typedef struct
{
  PsSlice words[MOST_WORDS];
  guint length; /* may be more than are kept */
} Words;

static gsize
separator_length (const char *at, bool commas)
{
  if ((guchar) *at >= 0x80)
    return g_unichar_isspace (g_utf8_get_char (at)) ? (gsize) g_utf8_skip[(guchar) *at] : 0;
  return *at == ' ' || *at == '\t' || *at == ';' || *at == '"' || (*at == ',' && commas);
}

static void
split (PsSlice line, bool commas, Words *words)
{
  const char *end = line.start + line.length;

  words->length = 0;
  for (const char *at = line.start; at < end;)
    {
      const char *start = at;

      while (at < end
             && separator_length (at, commas || at + 1 == end || !g_ascii_isdigit (at[1])) == 0)
        at = g_utf8_next_char (at);
      if (at > start && words->length++ < MOST_WORDS)
        words->words[words->length - 1] = (PsSlice){ start, (gsize) (at - start) };
      if (at < end)
        at = g_utf8_next_char (at);
    }
}

/* A comma between digits is a decimal one, unless nothing else parts the numbers of an item. */
static bool
next_words (PsLines *lines, bool is_item, Words *words)
{
  PsSlice line;

  do
    {
      if (!ps_lines_next (lines, &line))
        return false;
      split (line, false, words);
      if (is_item && words->length == 1)
        split (line, true, words);
    }
  while (words->length == 0);
  return true;
}

static bool
parse_word (const PsSource *source, PsSlice word, PsRatio *value, GError **error)
{
  const char *comma = memchr (word.start, ',', word.length);

  if (comma == NULL)
    return ps_ratio_parse (word.start, (gssize) word.length, value, error);

  g_autofree char *text = g_strndup (word.start, word.length);
  g_autofree char *shown = ps_excerpt (text, -1);
  PsQuantity quantity;

  if (source->options->decimal == '.' && ps_quantity_parse (text, '.', &quantity, NULL)
      && quantity.unit == NULL)
    {
      *value = quantity.value;
      return true;
    }
  if (source->options->decimal != ',' && word.start + word.length - comma == 4 && text[0] != '0')
    return ps_source_doubt (source, PS_DOUBT_DECIMAL, error,
                            _ ("the comma in “%s” may be decimal or may group thousands: remove "
                               "it, or use --decimal comma"),
                            shown);
  return ps_ratio_parse (g_strdelimit (text, ",", '.'), -1, value, NULL)
         || ps_ratio_parse (word.start, (gssize) word.length, value, error);
}

static bool
is_number (PsSlice word, PsRatio *value)
{
  PsReadOptions lenient = { .decimal = ',' };
  return parse_word (&(PsSource){ .options = &lenient }, word, value, NULL);
}

/* What the first column of three-number rows looks like. */
typedef struct
{
  guint rows;
  bool counts_up; /* by one, from 0 or 1 */
  bool rises;
  bool within;   /* whole numbers from 0 to the number of rows */
  bool is_width; /* the third number is always the product of the other two */
  bool from_zero;
} FirstColumn;

static FirstColumn
survey_first_column (PsLines lines, int64_t n)
{
  FirstColumn column = { 0, true, true, true, true };
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  int64_t last = -1;
  Words words;
  PsRatio v[3];

  for (; column.rows < 20 * SAMPLED_ROWS && next_words (&lines, true, &words); column.rows++)
    {
      if (words.length != 3 || !is_number (words.words[0], &v[0])
          || !is_number (words.words[1], &v[1]) || !is_number (words.words[2], &v[2]))
        break;
      column.from_zero |= v[0].num == 0;
      column.counts_up
          &= v[0].den == 1 && (v[0].num == last + 1 || (column.rows == 0 && v[0].num == 1));
      column.rises &= v[0].den == 1 && v[0].num > last && v[0].num <= 2 * n;
      column.within &= v[0].den == 1 && v[0].num >= 0 && v[0].num <= n
                       && g_hash_table_add (seen, GUINT_TO_POINTER ((guint) v[0].num));
      column.is_width &= v[0].den == 1 && v[1].den == 1 && v[2].den == 1
                         && (PsArea) v[0].num * v[1].num == v[2].num;
      last = v[0].num;
    }
  return column;
}

static bool
doubt_between (const PsSource *source, const char *first, const char *second, const char *what,
               GError **error)
{
  source->reading->formats[0] = first;
  source->reading->formats[1] = second;
  return ps_source_doubt (
      source, PS_DOUBT_FORMAT, error,
      _ ("%s: this can be read in two ways, because %s: choose with --format %s or --format %s"),
      source->name, what, first, second);
}

static bool
choose_ids_or_widths (const PsSource *source, PsLines lines, int64_t n, const char **format,
                      GError **error)
{
  FirstColumn column = survey_first_column (lines, n);

  *format = column.from_zero || (column.counts_up && !column.is_width) ? "burke" : "gcut";
  if (column.from_zero
      || (column.counts_up ? !column.is_width && column.rows > 3
                           : column.is_width || !(column.rises || column.within)))
    return true;
  return doubt_between (source, "burke", "gcut",
                        _ ("the first column may hold ids (id w h) or widths (w h value)"), error);
}

/* The number of words that most of the first rows have, so that one bad row is reported as that. */
static guint
usual_length (PsLines lines)
{
  guint counts[MOST_WORDS + 1] = { 0 };
  guint usual = 0;
  Words words;

  for (guint i = 0; i < SAMPLED_ROWS && next_words (&lines, true, &words); i++)
    {
      guint length = MIN (words.length, MOST_WORDS);

      if (++counts[length] > counts[usual])
        usual = length;
    }
  return usual;
}

static bool
is_one_cell (PsSlice word)
{
  return memchr (word.start, ',', word.length) == NULL;
}

bool
ps_detect_numeric (const PsSource *source, const char **format, GError **error)
{
  PsLines lines = ps_lines_of (source);
  Words first, second, third = { .length = 0 };
  PsRatio n = { 0, 1 }, other;

  *format = NULL;
  if (!next_words (&lines, false, &first))
    return true;
  if (!next_words (&lines, false, &second))
    {
      *format = first.length == 1 && is_one_cell (first.words[0]) && is_number (first.words[0], &n)
                    ? "plain"
                    : NULL;
      return true;
    }

  /* A lone number in either line of the header is what sets these forms apart from a table. */
  PsLines rows = lines;
  bool lone_first
      = first.length == 1 && is_number (first.words[0], &n) && is_one_cell (first.words[0]);
  bool lone_second
      = second.length == 1 && is_number (second.words[0], &other) && is_one_cell (second.words[0]);
  bool numeric_rows = !next_words (&rows, true, &third) || is_number (third.words[0], &other);
  if (!(lone_first && (numeric_rows || lone_second)) && !(lone_second && numeric_rows))
    return true;

  guint length = usual_length (lines);
  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    {
      bool same_header
          = strlen (forms[i].first) == first.length && strlen (forms[i].second) == second.length;

      if (same_header && (*format == NULL || strlen (forms[i].row) == length))
        *format = forms[i].id;
    }
  return g_strcmp0 (*format, "gcut") != 0
         || choose_ids_or_widths (source, lines, n.num, format, error);
}

typedef struct
{
  const PsSource *source;
  const Form *form;
  PsLines lines;
  PsRatio values[128]; /* by letter */
} Reader;

static bool
read_line (Reader *r, const Words *words, const char *letters, GError **error)
{
  if (words->length != strlen (letters) && letters == r->form->row)
    return ps_fail (
        error, PS_ERROR_INPUT,
        g_dngettext (GETTEXT_PACKAGE, "this line has %u number, but an item here is “%s”",
                     "this line has %u numbers, but an item here is “%s”", words->length),
        words->length, r->form->example);
  if (words->length != strlen (letters))
    return ps_fail (error, PS_ERROR_INPUT,
                    g_dngettext (GETTEXT_PACKAGE, "in the format “%s” this line has %u number",
                                 "in the format “%s” this line has %u numbers", strlen (letters)),
                    r->form->id, (guint) strlen (letters));

  for (guint i = 0; i < words->length; i++)
    if (!parse_word (r->source, words->words[i], &r->values[(int) letters[i]], error))
      return false;
  return true;
}

static bool
read_header (Reader *r, PsBuilder *builder, guint *count_line, GError **error)
{
  Words words;

  for (int i = 0; i < 2; i++)
    {
      const char *letters = i == 0 ? r->form->first : r->form->second;

      if (!next_words (&r->lines, false, &words))
        return ps_fail (error, PS_ERROR_INPUT, _ ("the file ends before its items"));
      if (!read_line (r, &words, letters, error)
          || (letters[0] == 'W'
              && !ps_builder_set_strip (builder, PS_AXIS_X, r->values['W'], error)))
        return false;
      if (letters[0] == 'n')
        *count_line = r->lines.number;
      if (letters[0] == 'n' && r->values['n'].num / r->values['n'].den > PS_MAX_ITEMS)
        return ps_fail (error, PS_ERROR_LIMIT, _ ("the count %s is past the limit of %d rows"),
                        ps_ratio_text (r->values['n']).str, PS_MAX_ITEMS);
    }
  return true;
}

static bool
read_items (Reader *r, PsBuilder *builder, PsPlaced *placed, GError **error)
{
  guint count_line = 0;
  int64_t found = 0;
  Words words;

  r->values['c'] = (PsRatio){ 1, 1 };
  if (!read_header (r, builder, &count_line, error))
    return false;
  for (; next_words (&r->lines, true, &words); found++)
    {
      if (!read_line (r, &words, r->form->row, error))
        return false;

      PsItemSpec spec = { .sides = { r->values['w'], r->values['h'] }, .line = r->lines.number };
      if (!ps_count_from_ratio (r->values['c'], &spec.count, error)
          || !(placed != NULL
                   ? ps_placed_add (placed, spec, r->values['x'], r->values['y'], false, error)
                   : ps_builder_add (builder, &spec, error)))
        return false;
    }

  r->lines.number = count_line;
  return ps_ratio_compare (r->values['n'], (PsRatio){ found, 1 }) == 0
         || ps_fail (error, PS_ERROR_INPUT,
                     _ ("the count here is %s, but the items that follow number %s"),
                     ps_ratio_text (r->values['n']).str, ps_ratio_text ((PsRatio){ found, 1 }).str);
}

PsDocument *
ps_read_numeric (const PsSource *source, GError **error)
{
  g_autoptr (PsBuilder) builder = ps_source_builder (source);
  Reader r = { source, forms, ps_lines_of (source) };

  while (!g_str_equal (r.form->id, source->reading->format))
    r.form++;

  g_autoptr (PsPlaced) placed = strchr (r.form->row, 'x') != NULL ? ps_placed_new (builder) : NULL;
  if (!read_items (&r, builder, placed, error))
    {
      ps_fail_at (error, source->name, r.lines.number);
      return NULL;
    }
  return placed != NULL ? ps_placed_finish (placed, source, r.values['H'], error)
                        : ps_source_finish (source, builder, error);
}
