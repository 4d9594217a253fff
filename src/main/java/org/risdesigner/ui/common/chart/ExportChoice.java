package org.risdesigner.ui.common.chart;

import java.util.ArrayList;
import java.util.List;
import org.risdesigner.io.chart.ChartFormat;
import org.risdesigner.io.chart.ChartSize;
import org.risdesigner.ui.common.form.Field;

/** How the user wants a chart exported. */
public record ExportChoice(ChartFormat format, ChartSize size, boolean titled) {
  static final ExportChoice DEFAULT = new ExportChoice(ChartFormat.PNG, ChartSize.DEFAULT, true);

  private enum Purpose {
    SCREEN("A screen or a slide", ChartSize.DEFAULT, true),
    ONE_COLUMN("A paper, one column", ChartSize.ONE_COLUMN, false),
    TWO_COLUMNS("A paper, two columns", ChartSize.TWO_COLUMNS, false);

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final ChartSize size;

    private final boolean titled;

    Purpose(String label, ChartSize size, boolean titled) {
      this.label = label;
      this.size = size;
      this.titled = titled;
    }
  }

  /**
   * Returns the fields that apply to this choice; {@code single} adds the switch for the title,
   * which only a single chart has.
   */
  List<Field<ExportChoice>> fields(boolean single) {
    List<Field<ExportChoice>> fields = new ArrayList<>();
    fields.add(
        Field.choice(
            "For",
            "Sets the rest to what suits it. A paper gets a PDF with 8 pt type, to be included"
                + " unscaled.",
            List.of(Purpose.values()),
            purpose -> purpose.label,
            ExportChoice::purpose,
            (choice, purpose) ->
                new ExportChoice(
                    purpose == Purpose.SCREEN
                        ? ChartFormat.PNG
                        : choice.format == ChartFormat.SVG ? ChartFormat.SVG : ChartFormat.PDF,
                    purpose.size,
                    purpose.titled)));
    fields.add(
        Field.choice(
            "Format",
            "PNG is a picture; SVG and PDF stay sharp at any size; CSV holds the numbers.",
            List.of(ChartFormat.values()),
            ChartFormat::name,
            ExportChoice::format,
            (choice, next) -> new ExportChoice(next, choice.size, choice.titled)));
    String help =
        size.printed()
            ? "The size on paper. The type stays 8 pt, and a PNG gets 600 dpi."
            : "The type grows with the picture, so a larger one is sharper, not emptier.";
    fields.addAll(
        Field.within(
            ExportChoice::size,
            (choice, next) -> new ExportChoice(choice.format, next, choice.titled),
            List.of(
                Field.integer(
                    "Width", size.unit().symbol(), help, ChartSize::width, ChartSize::withWidth),
                Field.integer(
                    "Height",
                    size.unit().symbol(),
                    help,
                    ChartSize::height,
                    ChartSize::withHeight))));
    if (single) {
      fields.add(
          Field.toggle(
              "Title and note",
              "Leave them out where your caption takes their place. It should then give the number"
                  + " of trials and what the whiskers mean.",
              ExportChoice::titled,
              (choice, on) -> new ExportChoice(choice.format, choice.size, on)));
    }
    return fields;
  }

  private Purpose purpose() {
    return !size.printed()
        ? Purpose.SCREEN
        : size.width() < (ChartSize.ONE_COLUMN.width() + ChartSize.TWO_COLUMNS.width()) / 2
            ? Purpose.ONE_COLUMN
            : Purpose.TWO_COLUMNS;
  }
}
