package org.trophos.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Answer;
import org.trophos.core.Value;
import org.trophos.fitting.data.Counts;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Operator;
import org.trophos.model.Values;

/** The answer of a fit, in numbers and in words. */
record FitAnswer(
    Counts data, Misfit misfit, double[] guess, Search search, Uncertainty uncertainty) {
  Answer answer(List<String> remarks) throws InputException {
    Unknowns unknowns = misfit.unknowns();
    double[] point = search.best().point();
    int count = misfit.counts().size();
    double squares = search.best().sumOfSquares();
    Value.Fields intervals = Value.Fields.EMPTY;
    List<String> phrases = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      double half = uncertainty.reach() * uncertainty.errors()[j];
      List<Double> ends =
          List.of(unknowns.clamp(j, point[j] - half), unknowns.clamp(j, point[j] + half));
      intervals =
          intervals.with(
              unknowns.names().get(j),
              Double.isFinite(half) ? Value.items(ends, Value::of) : Value.NONE);
      phrases.add(
          unknowns.leaf(j)
              + " = "
              + Numbers.rounded(point[j], 6)
              + (Double.isFinite(half) ? " ± " + Numbers.rounded(half, 2) : ""));
    }
    double aic = count * (Math.log(2 * Math.PI * squares / count) + 1) + 2 * (point.length + 1);
    Model fitted = unknowns.set(unknowns.model(), point);
    Values values = Values.of(fitted);
    Value.Fields series = Value.Fields.EMPTY;
    for (Map.Entry<String, String> pair : data.series().entrySet()) {
      series = series.with(pair.getKey(), pair.getValue());
    }
    return new Answer(
        String.join(", ", phrases)
            + " (95% intervals). The sum of squares"
            + (misfit.isLogarithmic() ? " of logarithms" : "")
            + " is "
            + Numbers.rounded(squares, 7)
            + " over "
            + count
            + " counts"
            + (Double.isFinite(aic) ? ", and AIC is " + Numbers.rounded(aic, 5) : "")
            + ". The model starts at the data's time "
            + data.origin()
            + ".",
        Value.Fields.EMPTY
            .with("estimates", Value.numbers(unknowns.names(), point))
            .with("intervals", intervals)
            .with("standardErrors", Value.numbers(unknowns.names(), uncertainty.errors()))
            .with("sumOfSquares", squares)
            .with("aic", aic)
            .with("observations", new Value.Whole(count))
            .with("series", series)
            .with("origin", data.origin())
            .with("starts", new Value.Whole(search.starts()))
            .with("startsAtBest", new Value.Whole(search.reached()))
            .with(
                "sensitivities", misfit.predictor().hasExactDerivatives() ? "exact" : "differences")
            .with(
                "parameters",
                Value.numbers(
                    unknowns.names().stream()
                        .filter(name -> !fitted.variableNames().contains(name))
                        .toList(),
                    IntStream.range(0, point.length)
                        .filter(j -> unknowns.leaf(j).operator() == Operator.SYMBOL)
                        .mapToDouble(j -> point[j])
                        .toArray()))
            .with("state", Value.numbers(fitted.variableNames(), values.initialState())),
        Stream.of(remarks, uncertainty.warnings(), doubts()).flatMap(List::stream).toList());
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    Unknowns unknowns = misfit.unknowns();
    double[] point = search.best().point();
    List<String> loose = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      String name = unknowns.leaf(j).toString();
      if (unknowns.isOnBound(j, point[j])) {
        doubts.add(name + " lies on its bound, so the intervals are only a guide.");
      } else if (point[j] * guess[j] < 0) {
        doubts.add(name + " has changed its sign. If it must not, give it 'bounds'.");
      } else if (guess[j] != 0
          && uncertainty.reach() * uncertainty.errors()[j] > Math.abs(point[j])) {
        loose.add(name);
      }
    }
    if (!loose.isEmpty()) {
      doubts.add(
          "The data hardly determine "
              + String.join(", ", loose)
              + ": the interval is wider than the estimate, and only a guide.");
    }
    if (!search.best().hasConverged()) {
      doubts.add(
          "The descent had not ended after its last step, so a better fit may lie further on.");
    }
    if (search.reached() < Math.min(Search.CONVINCING, search.starts())) {
      doubts.add(
          "Only "
              + search.reached()
              + " of "
              + search.starts()
              + " starts reached this fit, so there may be a better one. Try more 'starts', or"
              + " better first values.");
    }
    return doubts;
  }
}
