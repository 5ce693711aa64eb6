package org.trophos.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Assignment;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.Json;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.Runner;
import org.trophos.figures.Figures;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code trophos run}. */
@Command(name = "run", description = "Runs experiments, with no display.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean isTerminal;

  @Parameters(paramLabel = "EXPERIMENT", arity = "1..*", description = "Experiment files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets a parameter or an initial value, in every step.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "A new or empty folder for the result; several experiments get a folder each in it. The"
              + " default is a new folder under results/ beside the experiment.")
  private @Nullable Path folder;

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

  RunCommand(Catalog catalog, PrintWriter out, PrintWriter err, boolean isTerminal) {
    this.catalog = catalog;
    this.out = out;
    this.err = err;
    this.isTerminal = isTerminal;
  }

  @Override
  public Integer call() {
    List<Value> results = new ArrayList<>();
    try {
      for (Experiment experiment : readAll()) {
        results.add(run(experiment));
      }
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
    if (json) {
      out.print(Json.text(results.size() == 1 ? results.get(0) : new Value.Items(results)));
    }
    return results.stream().allMatch(result -> Status.of(result) == Status.OK)
        ? TrophosCommand.DONE
        : TrophosCommand.FAILED;
  }

  /** Nothing runs unless everything can be read. */
  private List<Experiment> readAll() throws InputException {
    if (threads < 1) {
      throw new InputException(
          Place.of("--threads " + threads), "the number of threads must be at least 1.");
    }
    List<Assignment> overrides = new ArrayList<>();
    for (String setting : settings) {
      overrides.add(Assignment.parse(setting));
    }
    List<Experiment> experiments = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Path file : files) {
      try {
        experiments.add(
            ExperimentReader.read(
                SourceFile.read(file, Place.of(file.toString())), overrides, catalog));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    InputException.throwIfAny(problems);
    return experiments;
  }

  private Value run(Experiment experiment) throws InputException, IOException {
    ResultFolder destination = destination(experiment);
    FigureWriter figures =
        withoutFigures
            ? FigureWriter.NONE
            : (chart, place, name) -> Figures.write(chart, place, name);
    Transcript transcript = new Transcript(json ? err : out, err, isTerminal);
    transcript.say(experiment.title());
    Value result =
        new Runner(catalog, Extensions.version(), figures, threads)
            .run(experiment, destination, transcript);
    transcript.say("Results are in " + destination.path());
    return result;
  }

  private ResultFolder destination(Experiment experiment) throws InputException {
    Path chosen = folder;
    if (chosen == null) {
      return experiment.newResultFolder();
    }
    Path own = chosen.resolve(experiment.name());
    return files.size() == 1
        ? ResultFolder.claim(chosen)
        : Files.exists(own)
            ? ResultFolder.createIn(chosen, experiment.name())
            : ResultFolder.claim(own);
  }
}
