#include "ps-item-row.h"

struct _PsItemRow
{
  GtkBox parent_instance;

  GtkDrawingArea *swatch;
  GtkCheckButton *rotate;
  GtkWidget *cells[PS_N_COLUMNS];
  guint item;
};

G_DEFINE_FINAL_TYPE (PsItemRow, ps_item_row, GTK_TYPE_BOX)

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  PsPen pen = { .cr = cr, .theme = ps_current_theme () };

  ps_pen_rounded (&pen, (PsBox){ 0.5, 0.5, width - 1, height - 1 }, 3);
  ps_pen_colour (&pen, ps_item_colour (pen.theme, PS_ITEM_ROW (data)->item), 1);
  cairo_fill_preserve (cr);
  ps_pen_colour (&pen, pen.theme->item_ink, 0.45);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static char *
cell_text (const PsInstance *instance, guint item, PsColumn column)
{
  GString *text = g_string_new (NULL);
  PsLetters letters;

  if (column == PS_COLUMN_NAME)
    g_string_append (text, ps_item_label (instance, item, &letters));
  else if (column == PS_COLUMN_COUNT)
    g_string_append (text, ps_ratio_text ((PsRatio){ instance->items[item].count, 1 }).str);
  else if (column != PS_COLUMN_DEPTH)
    g_string_append (
        text,
        ps_instance_text (instance, ps_item_side (instance, item, column - PS_COLUMN_WIDTH)).str);
  for (guint d = 0; column == PS_COLUMN_DEPTH && d < instance->n_depths; d++)
    g_string_append_printf (
        text, "%s%s", d > 0 ? "×" : "",
        ps_instance_text (instance, ps_item_side (instance, item, PS_AXIS_Z + d)).str);
  return g_string_free (text, FALSE);
}

void
ps_item_row_show (PsItemRow *self, const PsInstance *instance, guint item)
{
  self->item = item;
  for (PsColumn column = 0; column < PS_N_COLUMNS; column++)
    {
      g_autofree char *text = cell_text (instance, item, column);

      gtk_inscription_set_text (GTK_INSCRIPTION (self->cells[column]), text);
      gtk_widget_set_tooltip_text (self->cells[column], strlen (text) > 5 ? text : NULL);
    }
  gtk_widget_set_visible (self->cells[PS_COLUMN_DEPTH], instance->n_depths > 0);
  gtk_check_button_set_active (self->rotate, instance->items[item].rotate);
  gtk_widget_queue_draw (GTK_WIDGET (self->swatch));
}

static void
ps_item_row_class_init (PsItemRowClass *klass)
{
  static const char *const cells[PS_N_COLUMNS] = { "name", "width", "height", "depth", "count" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, PS_UI ("ps-item-row"));
  gtk_widget_class_bind_template_child (widget_class, PsItemRow, swatch);
  gtk_widget_class_bind_template_child (widget_class, PsItemRow, rotate);
  for (PsColumn column = 0; column < PS_N_COLUMNS; column++)
    gtk_widget_class_bind_template_child_full (
        widget_class, cells[column], FALSE,
        (gssize) (G_STRUCT_OFFSET (PsItemRow, cells) + column * sizeof (GtkWidget *)));
}

static void
ps_item_row_init (PsItemRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->swatch, draw_swatch, self, NULL);
}
