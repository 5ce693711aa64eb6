package org.trophos.bifurcation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.waves.Dispersion;
import org.trophos.bifurcation.waves.Modes;
import org.trophos.core.Output;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/**
 * The growth rate against the wavenumber, as a table and a chart.
 *
 * @param dispersion the relation
 * @param end the greatest wavenumber to show
 * @param fastest the peak to label
 * @param modes the modes to mark, if they are few enough to tell apart
 */
record DispersionChart(
    Dispersion dispersion, double end, Optional<Dispersion.Peak> fastest, List<Modes.Mode> modes) {
  private static final int ROWS = 400;

  void addTo(Output output, String name, String title) {
    List<double[]> rows =
        IntStream.rangeClosed(0, ROWS)
            .mapToDouble(k -> end * k / ROWS)
            .mapToObj(this::row)
            .toList();
    Frames.tabulate(output.table(name, List.of("wavenumber", "rate", "frequency")), rows);
    List<Layer> layers = new ArrayList<>();
    layers.add(
        new Layer.Line("", Layer.INK, Layer.Stroke.THIN, new double[] {0, end}, new double[2]));
    layers.add(Frames.line("stationary", 0, Layer.Stroke.SOLID, part(rows, false), 0, 1));
    layers.add(Frames.line("oscillatory", 1, Layer.Stroke.DASHED, part(rows, true), 0, 1));
    modes.stream()
        .filter(mode -> modes.size() <= ROWS / 4)
        .mapToDouble(Modes.Mode::wavenumber)
        .forEach(
            k ->
                layers.add(
                    new Layer.Point("", Layer.Symbol.RING, k, dispersion.leading(k).getReal())));
    fastest.ifPresent(
        peak ->
            layers.add(
                new Layer.Point("fastest", Layer.Symbol.DOT, peak.wavenumber(), peak.rate())));
    output.chart(
        name,
        new Chart(
            Chart.PLAIN,
            title,
            new Axis("wavenumber", false, 0, end),
            Frames.around(
                "growth rate",
                DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Frames.column(rows, 1)))),
            layers));
  }

  private double[] row(double wavenumber) {
    Complex value = dispersion.leading(wavenumber);
    return new double[] {wavenumber, value.getReal(), Math.abs(value.getImaginary())};
  }

  /** The rows of one kind, each with the row after it, and gaps elsewhere. */
  private static List<double[]> part(List<double[]> rows, boolean oscillates) {
    return IntStream.range(0, rows.size())
        .mapToObj(
            k ->
                rows.get(k)[2] > 0 == oscillates
                        || rows.get(Math.max(0, k - 1))[2] > 0 == oscillates
                    ? rows.get(k)
                    : new double[] {Double.NaN, Double.NaN})
        .toList();
  }
}
