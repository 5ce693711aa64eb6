package org.trophos.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.chart.Chart;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.model.language.ModelLanguage;
import org.trophos.simulation.Simulate;
import org.trophos.simulation.solvers.AutomaticSolver;

/**
 * Times the whole of {@code simulate}, with its detectors and charts, but with the table kept in
 * memory as the peers keep theirs. Each input line is a model file, an end, a spacing, a tolerance
 * and the seconds to spend; the reply is the best time, then the states of the rows.
 */
public final class Timing implements Request, Output {
  private final Model model;
  private final Values values;
  private final Map<String, Object> arguments;
  private final List<double[]> rows = new ArrayList<>();

  private Timing(String[] words) throws IOException, InputException {
    model = ModelLanguage.read(Files.readString(Path.of(words[0])), words[0]);
    values = Values.of(model);
    arguments =
        Map.of(
            "until",
            Double.valueOf(words[1]),
            "every",
            Double.valueOf(words[2]),
            "tolerance",
            Double.valueOf(words[3]),
            "solver",
            new AutomaticSolver());
  }

  public static void main(String[] unused) throws IOException, InputException, AnalysisFailure {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ");
      Timing timing = new Timing(words);
      StringBuilder reply =
          new StringBuilder().append(timing.bestSeconds(Double.parseDouble(words[4])));
      for (double[] row : timing.rows.subList(1, timing.rows.size())) {
        for (int i = 1; i <= timing.model.variables().size(); i++) {
          reply.append(' ').append(row[i]);
        }
      }
      System.out.println(reply);
    }
  }

  private double bestSeconds(double budget) throws AnalysisFailure {
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    do {
      long start = System.nanoTime();
      new Simulate().run(this, this);
      double seconds = (System.nanoTime() - start) * 1e-9;
      best = Math.min(best, seconds);
      spent += seconds;
    } while (spent < budget);
    return best;
  }

  @Override
  public Model model() {
    return model;
  }

  @Override
  public Values values() {
    return values;
  }

  @Override
  public <T> Optional<T> find(Argument<T> argument) {
    return Optional.ofNullable(argument.type().cast(arguments.get(argument.name())));
  }

  @Override
  public Place place(Argument<?> argument) {
    return Place.of("benchmark");
  }

  @Override
  public int threads() {
    return 1;
  }

  @Override
  public void progress(double fraction) {}

  @Override
  public Table table(String name, List<String> columns) {
    rows.clear();
    return cells -> rows.add(cells.clone());
  }

  @Override
  public void chart(String name, Chart chart) {}
}
