package org.trophos.kit;

import static org.trophos.kit.SolverContract.require;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Engine;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/** What every analysis must do, tried on a request that its author knows it can answer. */
public final class AnalysisContract {
  private static final List<String> STEP_KEYS =
      List.of("analysis", "set", "from", "near", "expect");

  private AnalysisContract() {}

  /**
   * Tries the analysis.
   *
   * @param arguments as in an experiment: {@code until: 10, every: 1}
   * @throws AssertionError with the first clause that it breaks
   */
  public static void verify(Analysis analysis, Model model, String arguments) {
    Set<String> names = new HashSet<>(STEP_KEYS);
    for (Argument<?> argument : analysis.arguments()) {
      require(
          argument.name().matches("[a-z][A-Za-z0-9-]*"),
          "'" + argument.name() + "' must be a word that begins in lower case");
      require(
          names.add(argument.name()),
          "'" + argument.name() + "' is declared twice, or is a key that every step has");
      require(
          argument.help().endsWith("."),
          "the help for '" + argument.name() + "' must be a sentence");
    }
    try {
      verify(
          new Engine()
              .with("tried", analysis)
              .inquiry(
                  model, "{analysis: tried" + (arguments.isBlank() ? "" : ", ") + arguments + "}"));
    } catch (InputException | AnalysisFailure e) {
      throw new AssertionError("the request must be answered: " + e.getMessage(), e);
    }
  }

  private static void verify(Inquiry inquiry) throws InputException, AnalysisFailure {
    Inspector inspector = new Inspector();
    Answer answer = inquiry.ask(inspector);
    require(!answer.summary().isBlank(), "the answer must have a summary");
    require(
        inspector.hasProgressed, "progress must be reported, since that is how a run is cancelled");
    CompletableFuture<Value> beside = CompletableFuture.supplyAsync(() -> fields(inquiry));
    require(
        fields(inquiry).equals(answer.fields()) && beside.join().equals(answer.fields()),
        "the answer must be the same each time, on two threads at once, and whether or not its"
            + " output is kept");
    try {
      inquiry.ask(
          Output.discarding(
              () -> {
                throw new CancellationException();
              }));
    } catch (CancellationException expected) {
      return;
    }
    throw new AssertionError("a CancellationException from the output must be let through");
  }

  private static Value fields(Inquiry inquiry) {
    try {
      return inquiry.ask(Output.discarding(() -> {})).fields();
    } catch (InputException | AnalysisFailure e) {
      return new Value.Text(String.valueOf(e.getMessage()));
    }
  }

  /** Holds the analysis to the rules of {@link Output}. */
  private static final class Inspector implements Output {
    private volatile boolean hasProgressed;

    @Override
    public void progress(double fraction) {
      require(
          fraction >= 0 && fraction <= 1, "progress must lie between 0 and 1, and is " + fraction);
      hasProgressed = true;
    }

    @Override
    public Table table(String name, List<String> columns) {
      requirePlain(name);
      return cells ->
          require(
              cells.length == columns.size(),
              "a row of '" + name + "' must have a cell for each column");
    }

    @Override
    public void chart(String name, Chart chart) {
      requirePlain(name);
    }

    private static void requirePlain(String name) {
      require(
          ResultFolder.isPlainName(name),
          "'" + name + "' must be a plain word, since it names a file");
    }
  }
}
