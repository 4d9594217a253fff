package org.risdesigner.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.risdesigner.study.Measure;
import org.risdesigner.text.NumberText;

/**
 * One axis of a {@link Subplot}.
 *
 * @param names the labels at 0, 1, 2 and so on, if the kind is {@code NAMES}
 * @param leastSpan the shortest range that the axis shows, so that subplots can be compared by eye
 */
public record AxisSpec(String label, Kind kind, List<String> names, double leastSpan) {
  public static final AxisSpec POWER = AxisSpec.of("Power (dBm)", Kind.LINEAR);
  public static final AxisSpec ITERATION = AxisSpec.of("Iteration", Kind.WHOLE);

  /** How values are spaced and written. */
  public enum Kind {
    LINEAR,
    WHOLE,
    LOGARITHMIC,
    NAMES
  }

  /** Creates an axis of numbers. */
  public static AxisSpec of(String label, Kind kind) {
    return new AxisSpec(label, kind, List.of(), 0);
  }

  /** Creates the axis of a study's measure. */
  static AxisSpec of(Measure measure) {
    return of(measure.label(), Kind.LINEAR);
  }

  /** Creates an axis of names. */
  public static AxisSpec of(String label, List<String> names) {
    return new AxisSpec(label, Kind.NAMES, names, 0);
  }

  AxisSpec withLeastSpan(double span) {
    return new AxisSpec(label, kind, names, span);
  }

  /** Returns where a value lies on the axis. */
  double position(double value) {
    return kind == Kind.LOGARITHMIC ? Math.log10(value) : value;
  }

  /** Returns a value as a table shows it. */
  Object cell(double value) {
    if (kind == Kind.NAMES) {
      return names.get((int) value);
    }
    return DataTable.number(value);
  }

  /**
   * Creates an axis that covers the given positions, with a fraction {@code padding} of their range
   * left free at each end.
   */
  ValueAxis axis(ChartStyle style, DoubleSummaryStatistics positions, double padding) {
    if (kind == Kind.NAMES) {
      return style.categoryAxis(label, names);
    }
    double low = positions.getCount() == 0 ? 0 : positions.getMin();
    double high = positions.getCount() == 0 ? 1 : positions.getMax();
    if (kind == Kind.LOGARITHMIC) {
      NumberAxis decades =
          style.integerAxis(
              label, Math.floor(low) - 0.05, Math.max(Math.ceil(high), Math.floor(low) + 1) + 0.05);
      decades.setNumberFormatOverride(new PowerOfTenFormat(low >= -2 && high <= 3));
      return decades;
    }
    double span = Math.max(leastSpan, high - low);
    double half = span < 1e-9 ? 1 : span * (0.5 + padding);
    NumberAxis axis = kind == Kind.WHOLE ? style.integerAxis(label, 0, 1) : style.numberAxis(label);
    axis.setRange((low + high) / 2 - half, (low + high) / 2 + half);
    return axis;
  }

  /** Writes 3 as 10³, or as 1000 if all numbers of the axis are short. */
  private static final class PowerOfTenFormat extends NumberFormat {
    private final boolean plain;

    PowerOfTenFormat(boolean plain) {
      this.plain = plain;
    }

    @Override
    public StringBuffer format(long exponent, StringBuffer text, FieldPosition position) {
      return format((double) exponent, text, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException("ticks are never read");
    }

    @Override
    public StringBuffer format(double exponent, StringBuffer text, FieldPosition position) {
      if (plain) {
        return text.append(NumberText.plain(Math.pow(10, Math.rint(exponent))));
      }
      text.append("10");
      Long.toString(Math.round(exponent))
          .chars()
          .forEach(digit -> text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
      return text;
    }
  }
}
