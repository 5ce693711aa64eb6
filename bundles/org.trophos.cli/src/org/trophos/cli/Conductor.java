package org.trophos.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Assignment;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.FolderLock;
import org.trophos.core.internal.results.Json;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.Runner;
import org.trophos.figures.Figures;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Option;

/** What the commands that run experiments share: their options, and how they report. */
final class Conductor {
  final Catalog catalog;
  final PrintWriter out;
  final PrintWriter err;
  private final boolean isTerminal;

  @Option(
      names = "--json",
      description =
          "Prints result.json and nothing else on standard output; for several experiments, a list"
              + " of them.")
  private boolean json;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads that an analysis may use. The default is one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--no-figures", description = "Writes no SVG or PNG files.")
  private boolean withoutFigures;

  /** Makes some runs, and gives their results. */
  interface Work {
    List<Value> results() throws InputException, IOException;
  }

  Conductor(Catalog catalog, PrintWriter out, PrintWriter err, boolean isTerminal) {
    this.catalog = catalog;
    this.out = out;
    this.err = err;
    this.isTerminal = isTerminal;
  }

  Runner runner() {
    return new Runner(
        catalog,
        Extensions.version(),
        withoutFigures
            ? FigureWriter.NONE
            : (chart, place, name) -> Figures.write(chart, place, name),
        threads);
  }

  Runner runnerWithoutFigures() {
    return new Runner(catalog, Extensions.version(), FigureWriter.NONE, threads);
  }

  Transcript transcript() {
    return new Transcript(json ? err : out, err, isTerminal);
  }

  /** Does the work, and gives the exit status. */
  int conduct(Work work) {
    List<Value> results;
    try {
      if (threads < 1) {
        throw new InputException(
            Place.of("--threads " + threads), "the number of threads must be at least 1.");
      }
      results = work.results();
    } catch (InputException e) {
      e.problems().forEach(err::println);
      return TrophosCommand.BAD_INPUT;
    } catch (IOException e) {
      err.println(
          "The results could not be written: "
              + FileFaults.cause(e)
              + ". The folder is marked as unfinished.");
      return TrophosCommand.FAILED;
    }
    if (json && !results.isEmpty()) {
      out.print(Json.text(results.size() == 1 ? results.get(0) : new Value.Items(results)));
    }
    return results.stream().allMatch(result -> Status.of(result) == Status.OK)
        ? TrophosCommand.DONE
        : TrophosCommand.FAILED;
  }

  List<Experiment> read(List<Path> files, List<String> settings) throws InputException {
    List<Assignment> overrides = new ArrayList<>();
    for (String setting : settings) {
      overrides.add(Assignment.parse(setting));
    }
    return ExperimentReader.readAll(files, overrides, catalog);
  }

  /** The folder, for this process alone. */
  static FolderLock lock(ResultFolder folder) throws InputException {
    try {
      return FolderLock.of(folder);
    } catch (IOException e) {
      throw new InputException(
          Place.of(folder.path().toString()),
          "this run cannot go on: " + FileFaults.cause(e) + ".");
    }
  }
}
