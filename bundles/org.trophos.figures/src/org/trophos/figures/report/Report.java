package org.trophos.figures.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.model.InputException;

/**
 * Runs projects, and writes their page.
 *
 * @param page where it is
 * @param results the content of each run's {@code result.json}
 * @param tally the verdicts, in a sentence
 */
public record Report(Path page, List<Value> results, String tally) {
  public static final String PAGE = "report.html";

  /** A run of one experiment, under the name by which the page links to it. */
  record Run(Experiment experiment, ResultFolder folder, Value result, String anchor) {}

  /**
   * Fills a folder with the runs and the page, which appears only once it is whole.
   *
   * @param listeners gives the listener of each experiment as it begins
   * @throws CancellationException if one of them cancels
   */
  public static Report make(
      List<Project> projects,
      Path folder,
      Runner runner,
      Function<Experiment, RunListener> listeners)
      throws IOException, InputException {
    List<List<Run>> runs = new ArrayList<>();
    List<Value> results = new ArrayList<>();
    for (Project project : projects) {
      List<Run> own = new ArrayList<>();
      for (Experiment experiment : project.experiments()) {
        ResultFolder destination = ResultFolder.claimIn(folder, experiment.name());
        Value result = runner.run(experiment, destination, listeners.apply(experiment));
        if (Status.of(result) == Status.CANCELLED) {
          throw new CancellationException();
        }
        results.add(result);
        own.add(new Run(experiment, destination, result, "e" + results.size()));
      }
      runs.add(own);
    }
    Path draft = folder.resolve(PAGE + ".part");
    try (Writer out = Files.newBufferedWriter(draft)) {
      new Page(projects, runs).write(out);
    }
    return new Report(
        Files.move(draft, folder.resolve(PAGE)),
        results,
        new Claims(runs.stream().flatMap(List::stream).toList()).tally());
  }

  /** A new folder under the project's {@code results/}. */
  public static Path newFolder(Project project) throws InputException, IOException {
    return emptied(ResultFolder.createFor(project.folder(), "report"));
  }

  /** The path of a folder that has been claimed, which holds runs and is none itself. */
  public static Path emptied(ResultFolder claimed) throws IOException {
    Files.createFile(claimed.path().resolve(PAGE + ".part"));
    Files.delete(claimed.path().resolve(ResultFolder.INPUTS));
    return claimed.path();
  }
}
