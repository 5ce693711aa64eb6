package org.trophos.spatial.march;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.space.Field;
import org.trophos.model.Numbers;
import org.trophos.spatial.cells.Cells;

/** Says why a march cannot go on. */
final class Faults {
  private Faults() {}

  private static String name(Cells cells, int variable) {
    return cells.domain().model().variableNames().get(variable);
  }

  static void requireFinite(Cells cells, double[] rates, double time) throws AnalysisFailure {
    List<Field> fields = cells.fields(rates);
    for (int i = 0; i < fields.size(); i++) {
      if (!Double.isFinite(fields.get(i).summary().mean())) {
        throw new AnalysisFailure(
            "the rate of "
                + name(cells, i)
                + " is not a finite number at t = "
                + Numbers.brief(time)
                + ", "
                + cells
                    .domain()
                    .describe(
                        fields.get(i).placeOfGreatest(value -> Double.isFinite(value) ? 0 : 1))
                + ". Look for a division by zero, or a logarithm or root of zero or less.");
      }
    }
  }

  static AnalysisFailure lost(Cells cells, int variable, Field field, double time) {
    return new AnalysisFailure(
        "by t = "
            + Numbers.rounded(time, 4)
            + " the grid has lost the solution: movement keeps taking "
            + name(cells, variable)
            + " below zero, while it peaks at "
            + Numbers.rounded(field.summary().max(), 3)
            + " at "
            + cells.domain().describe(field.placeOfGreatest(Math::abs))
            + ". Taxis may have gathered it into less than a cell, which may or may not be a"
            + " blow-up; see whether more cells put that off. Cross-diffusion and negative"
            + " diffusion can do this on any grid.");
  }

  static AnalysisFailure crawl(
      Cells cells, double[] state, double[] rates, double time, double step) {
    return new AnalysisFailure(
        "at t = "
            + Numbers.brief(time)
            + " the steps have stayed near "
            + Numbers.rounded(step, 2)
            + " for so long that the run would never end. "
            + fastest(cells, state, rates)
            + " The rates may have a pole there, or flip to and fro at a threshold, which a smooth"
            + " switch avoids.");
  }

  /** Steps have failed with no variable exploding. */
  static AnalysisFailure collapse(Cells cells, double[] state, double[] rates, double time) {
    List<Field.Summary> values = cells.fields(state).stream().map(Field::summary).toList();
    int largest =
        IntStream.range(0, values.size())
            .boxed()
            .max(Comparator.comparingDouble(i -> values.get(i).size()))
            .orElseThrow();
    if (Collapse.isNearOverflow(values.get(largest).size())) {
      return new AnalysisFailure(
          name(cells, largest)
              + " has reached "
              + Numbers.rounded(values.get(largest).size(), 3)
              + " at t = "
              + Numbers.brief(time)
              + ", and it or its rate is leaving the range of doubles. That is overflow; there is"
              + " no sign of a blow-up in finite time.");
    }

    return new AnalysisFailure(
        "the steps shrink without end at t = "
            + Numbers.brief(time)
            + ", though nothing explodes. "
            + fastest(cells, state, rates)
            + " The rates may have a pole there, or leave the values for which a root or a"
            + " logarithm is defined.");
  }

  private static String fastest(Cells cells, double[] state, double[] rates) {
    List<Field> values = cells.fields(state);
    List<Field> changes = cells.fields(rates);
    int fastest =
        IntStream.range(0, values.size())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i ->
                        changes.get(i).summary().size()
                            / (values.get(i).summary().size() + Double.MIN_NORMAL)))
            .orElseThrow();
    return name(cells, fastest)
        + " changes fastest, at "
        + cells.domain().describe(changes.get(fastest).placeOfGreatest(Math::abs))
        + ".";
  }
}
