package org.trophos.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.studies.points.Design;

/** The curves and points of another analysis, over the same parameters as a sweep. */
final class Overlay implements Output {
  private final Output outer;
  private final List<Chart> charts = new ArrayList<>();

  private Overlay(Output outer) {
    this.outer = outer;
  }

  private static Inquiry over(Inquiry overlay, Design design) {
    return overlay.with(
        "vary",
        new Argument.Ranges(
            design.variations().stream()
                .map(
                    one ->
                        new Argument.Range(
                            one.name(),
                            Collections.min(one.values()),
                            Collections.max(one.values()),
                            one.place()))
                .toList()));
  }

  static void check(Inquiry overlay, Inquiry run, Design design, Place place)
      throws InputException {
    if (design.names().size() > 2
        || design.variations().stream()
            .anyMatch(one -> one.count() == 1 || Set.copyOf(one.values()).size() < 2)) {
      throw new InputException(
          place, "an overlay needs a sweep over one or two parameters, each with several values.");
    }
    List<Model.Setting> ours = run.model().parameters();
    for (int k = 0; k < ours.size(); k++) {
      if (ours.get(k).value() != overlay.model().parameters().get(k).value()) {
        throw new InputException(
            place,
            "the overlay and 'run' have different values of '"
                + ours.get(k).name()
                + "'. Put it under the step's own 'set', which serves both.");
      }
    }
    over(overlay, design).check();
  }

  /** What the analysis draws over the sweep's axes. If it has nothing, a warning says why. */
  static List<Layer> layers(Inquiry overlay, Design design, Output output, List<String> warnings) {
    Overlay catcher = new Overlay(output);
    try {
      over(overlay, design)
          .ask(catcher)
          .warnings()
          .forEach(warning -> warnings.add("In the overlay: " + warning));
    } catch (InputException | AnalysisFailure e) {
      warnings.add("The overlay failed: " + e.getMessage());
      return List.of();
    }
    List<String> names = design.names();
    Optional<Chart> chart =
        catcher.charts.stream()
            .filter(
                one ->
                    one.x().label().equals(names.get(0))
                        && (names.size() == 1 || one.y().label().equals(names.get(1))))
            .findFirst();
    if (chart.isEmpty()) {
      warnings.add(
          "'"
              + overlay.analysis()
              + "' draws nothing over "
              + String.join(" and ", names)
              + ", so there is no overlay.");
    }
    List<Layer> layers = new ArrayList<>();
    for (Layer layer : chart.map(Chart::layers).orElse(List.of())) {
      if (names.size() == 2 && (layer instanceof Layer.Line || layer instanceof Layer.Point)) {
        layers.add(layer);
      } else if (names.size() == 1 && layer instanceof Layer.Point point) {
        layers.add(new Layer.Rule(point.label(), point.x()));
      }
    }
    return layers;
  }

  @Override
  public void progress(double fraction) {
    outer.progress(1);
  }

  @Override
  public Table table(String name, List<String> columns) {
    return outer.table("overlay-" + name, columns);
  }

  @Override
  public void chart(String name, Chart chart) {
    charts.add(chart);
  }
}
