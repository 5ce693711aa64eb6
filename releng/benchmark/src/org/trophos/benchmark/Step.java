package org.trophos.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.chart.Chart;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.Values;
import org.trophos.model.language.ModelLanguage;

/** A step of an experiment that keeps its latest table in memory and writes no file. */
final class Step implements Request, Output {
  final List<double[]> rows = new ArrayList<>();
  private final Model model;
  private final Values values;
  private final Map<String, Object> arguments;

  private final int threads;

  Step(String file, Map<String, Object> arguments) throws IOException, InputException {
    this(read(file), arguments, 1);
  }

  Step(Model model, Map<String, Object> arguments, int threads) throws InputException {
    this.model = model;
    this.values = Values.of(model);
    this.arguments = arguments;
    this.threads = threads;
  }

  static Model read(String file) throws IOException, InputException {
    return ModelLanguage.read(Files.readString(Path.of(file)), file);
  }

  /** The shortest time of the repetitions that fit into the budget, in seconds. */
  static double bestSeconds(double budget, Callable<?> work) throws Exception {
    double best = Double.POSITIVE_INFINITY;
    double spent = 0;
    do {
      long start = System.nanoTime();
      work.call();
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
    return threads;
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
