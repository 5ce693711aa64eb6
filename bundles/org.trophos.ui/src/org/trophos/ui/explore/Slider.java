package org.trophos.ui.explore;

import java.math.BigDecimal;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.trophos.core.Argument;
import org.trophos.model.Numbers;

/**
 * One value: its name, a scale, and a field to type it in. The scale's range follows what is typed.
 */
final class Slider {
  private static final int TICKS = 600;
  private static final int FIELD_WIDTH = 48;
  private static final int NAME_WIDTH = 70;
  private static final int SCALE_WIDTH = 90;

  private final Scale scale;
  private final Text field;
  private final DoubleConsumer onChange;
  private Argument.Interval range;
  private double value;

  /** It takes three columns of its parent. */
  Slider(Composite parent, String name, double start, DoubleConsumer onChange) {
    this.onChange = onChange;
    this.range = around(start);
    Label label = new Label(parent, SWT.NONE);
    label.setText(name);
    label.setToolTipText(name);
    GridDataFactory.swtDefaults()
        .hint(Math.min(NAME_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(label);
    this.scale = new Scale(parent, SWT.HORIZONTAL);
    scale.setMaximum(TICKS);
    scale.setIncrement(TICKS / 200);
    scale.setPageIncrement(TICKS / 20);
    scale.setData(name);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(SCALE_WIDTH, SWT.DEFAULT)
        .applyTo(scale);
    this.field = new Text(parent, SWT.RIGHT);
    field.setToolTipText("Type any value of " + name + ", and the slider's range follows");
    GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    scale.addListener(
        SWT.Selection,
        event ->
            change(
                Double.parseDouble(
                    Numbers.rounded(
                        range.from() + (range.to() - range.from()) * scale.getSelection() / TICKS,
                        4))));
    field.addListener(SWT.DefaultSelection, event -> read());
    field.addListener(SWT.FocusOut, event -> read());
    show(start);
  }

  /** From zero to a round number that is about three times the value. */
  private static Argument.Interval around(double value) {
    double size = Math.abs(value) > 1e-300 ? Math.min(1e300, 2.5 * Math.abs(value)) : 1;
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(size)));
    double end =
        DoubleStream.of(1, 1.5, 3, 6, 10)
            .map(digits -> decade.multiply(BigDecimal.valueOf(digits)).doubleValue())
            .filter(round -> round >= size)
            .min()
            .orElse(size);
    return new Argument.Interval(value < 0 ? -end : 0, end);
  }

  Argument.Interval range() {
    return range;
  }

  private void read() {
    String text = field.getText().strip().replace('−', '-');
    if (!text.equals(Numbers.rounded(value, 5))
        && text.matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?")) {
      double typed = Double.parseDouble(text);
      range = typed != 0 && Math.abs(typed) < range.to() / 50 ? around(typed) : range;
      change(typed);
    } else {
      show(value);
    }
  }

  private void change(double next) {
    if (next != value) {
      show(next);
      onChange.accept(next);
    }
  }

  void show(double next) {
    value = next;
    range = next < range.from() || next > range.to() ? around(next) : range;
    scale.setSelection(
        (int) Math.round(TICKS * (next - range.from()) / (range.to() - range.from())));
    if (!field.getText().equals(Numbers.rounded(next, 5))) {
      field.setText(Numbers.rounded(next, 5));
    }
  }
}
