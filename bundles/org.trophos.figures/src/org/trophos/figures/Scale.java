package org.trophos.figures;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.trophos.core.chart.Axis;

/**
 * Maps values to positions along an axis. A logarithmic axis is drawn as a linear one in decades.
 */
final class Scale {
  /** Points further out than this many axis lengths are pulled in, to keep pixels in range. */
  private static final double FARTHEST = 2000;

  /** An axis whose size is outside these bounds has all its ticks in powers of ten. */
  private static final double SMALLEST_PLAIN = 1e-3;

  private static final double LARGEST_PLAIN = 2e5;

  /** Enough for any tick, and few enough to drop the rounding of its position. */
  private static final int TICK_DIGITS = 11;

  private static final double SHORT = 1000;
  private static final double[][] MANTISSAS = {{1, 2, 5}, {1, 1.5, 2, 3, 5, 7}};

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final Axis axis;
  private final double from;
  private final double to;
  private final double reach;

  Scale(Axis axis) {
    this.axis = axis;
    this.from = transformed(axis.from());
    this.to = transformed(axis.to());
    this.reach = Math.min(FARTHEST * (to - from), Double.MAX_VALUE / 4);
  }

  Axis axis() {
    return axis;
  }

  /** The position of a value; NaN stays NaN. */
  double position(double value) {
    double position = transformed(value);
    return position < from - reach ? from - reach : position > to + reach ? to + reach : position;
  }

  /** The value that lies a part of the way along the axis. */
  double value(double fraction) {
    double position = from + fraction * (to - from);
    return axis.logarithmic() ? Math.pow(10, position) : position;
  }

  /** How far along the axis a value lies, from 0 to 1 if it is shown. */
  double fraction(double value) {
    return fractionOfPosition(position(value));
  }

  double fractionOfPosition(double position) {
    return (position - from) / (to - from);
  }

  /** The positions of at most so many round values. */
  double[] ticks(int most) {
    if (isShort()) {
      for (double[] digits : MANTISSAS) {
        double[] ticks =
            LongStream.rangeClosed((long) Math.floor(from), (long) Math.floor(to))
                .boxed()
                .flatMapToDouble(
                    decade -> DoubleStream.of(digits).map(digit -> decade + Math.log10(digit)))
                .filter(tick -> tick >= from && tick <= to)
                .toArray();
        if (ticks.length >= 3) {
          return ticks;
        }
      }
      return DoubleStream.of(new Scale(new Axis("", false, axis.from(), axis.to())).ticks(most))
          .map(Math::log10)
          .toArray();
    }
    double unit =
        new NumberTickUnitSource(axis.logarithmic())
            .getCeilingTickUnit((to - from) / most)
            .getSize();
    return LongStream.rangeClosed((long) Math.ceil(from / unit), (long) Math.floor(to / unit))
        .mapToDouble(k -> k * unit)
        .toArray();
  }

  /** Whether it is logarithmic over so few decades that it needs ticks between them. */
  private boolean isShort() {
    return axis.logarithmic() && axis.to() < SHORT * axis.from();
  }

  private double transformed(double value) {
    return axis.logarithmic() ? Math.log10(Math.max(0, value)) : value;
  }

  NumberAxis create(Font font, Palette palette) {
    NumberAxis drawn = isShort() ? new ShortAxis(this) : new NumberAxis();
    drawn.setLabel(Rendering.printable(axis.label()));
    // An axis with no label measures nothing, and only spreads things out.
    drawn.setTickLabelsVisible(!axis.label().isEmpty());
    drawn.setTickMarksVisible(!axis.label().isEmpty());
    drawn.setRange(position(axis.from()), position(axis.to()));
    drawn.setStandardTickUnits(new NumberTickUnitSource(axis.logarithmic()));
    drawn.setNumberFormatOverride(new TickFormat(this));
    drawn.setLabelFont(font);
    drawn.setTickLabelFont(font.deriveFont(font.getSize2D() - 1));
    drawn.setTickLabelInsets(new RectangleInsets(14, 5, 14, 5));
    drawn.setLabelPaint(palette.ink);
    drawn.setTickLabelPaint(palette.ink);
    drawn.setAxisLinePaint(palette.ink);
    drawn.setTickMarkPaint(palette.ink);
    drawn.setTickMarkOutsideLength(4);
    return drawn;
  }

  String tickLabel(double position) {
    if (isShort()) {
      return new Scale(new Axis("", false, axis.from(), axis.to()))
          .tickLabel(Math.pow(10, position));
    }
    if (axis.logarithmic()) {
      return position == 0 ? "1" : "10" + raised(Long.toString(Math.round(position)));
    }
    boolean isZero = Math.abs(position) < 1e-9 * (axis.to() - axis.from());
    BigDecimal tick =
        new BigDecimal(isZero ? 0 : position, new MathContext(TICK_DIGITS)).stripTrailingZeros();
    double size = Math.max(Math.abs(axis.from()), Math.abs(axis.to()));
    int exponent =
        isZero || size >= SMALLEST_PLAIN && size < LARGEST_PLAIN
            ? 0
            : tick.precision() - tick.scale() - 1;
    String digits = tick.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
    return exponent == 0 ? digits : digits + "×10" + raised(Integer.toString(exponent));
  }

  private static String raised(String exponent) {
    StringBuilder text = new StringBuilder();
    for (char digit : exponent.toCharArray()) {
      text.append(Character.isDigit(digit) ? SUPERSCRIPTS.charAt(digit - '0') : '⁻');
    }
    return text.toString();
  }

  /** Hands ticks that are not evenly spaced to the chart library. */
  @NonNullByDefault({})
  private static final class ShortAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int MOST_TICKS = 6;

    private final transient Scale scale;

    ShortAxis(Scale scale) {
      this.scale = scale;
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
      return DoubleStream.of(scale.ticks(MOST_TICKS))
          .mapToObj(tick -> new NumberTick(tick, scale.tickLabel(tick), anchor, anchor, 0))
          .toList();
    }
  }

  /** Hands the tick labels to the chart library. */
  @NonNullByDefault({})
  private static final class TickFormat extends NumberFormat {
    private static final long serialVersionUID = 1L;

    private final transient Scale scale;

    TickFormat(Scale scale) {
      this.scale = scale;
    }

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
      return text.append(scale.tickLabel(number));
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
      return format((double) number, text, position);
    }

    @Override
    public Number parse(String source, ParsePosition position) {
      throw new UnsupportedOperationException("tick labels are only written");
    }
  }
}
