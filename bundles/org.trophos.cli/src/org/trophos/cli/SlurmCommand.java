package org.trophos.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FolderLock;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.StoredRun;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code trophos slurm}. */
@Command(
    name = "slurm",
    description =
        "Runs an experiment's sweeps as a Slurm job array, resubmits the tasks that fail, and"
            + " merges the result.",
    sortOptions = false)
final class SlurmCommand implements Callable<Integer> {
  /** The launcher tells its own path in this property. */
  private static final String LAUNCHER = "trophos.launcher";

  private static final int USUAL_TASKS = 10;

  /** Slurm's usual limit on an array. */
  private static final int MOST_TASKS = 1000;

  @Parameters(
      paramLabel = "EXPERIMENT",
      description = "An experiment; or the folder of an unfinished run, to take it up again.")
  private Path source = Path.of("");

  @Option(
      names = "--tasks",
      paramLabel = "N",
      description = "The number of tasks. The default is 10.")
  private @Nullable Integer tasks;

  @Option(
      names = "--option",
      paramLabel = "NAME=VALUE",
      description =
          "An option of sbatch, such as time=2:00:00, partition=short or cpus-per-task=8.")
  private List<String> options = new ArrayList<>();

  @Option(
      names = "--retries",
      paramLabel = "N",
      description = "How often the tasks that fail are submitted again. The default is 3.")
  private int retries = 3;

  @Option(names = "--script-only", description = "Writes the script, and submits nothing.")
  private boolean isScriptOnly;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Sets a parameter or an initial value, in every step.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A new or empty folder for the result, which the cluster's nodes can reach.")
  private @Nullable Path folder;

  @Mixin private final Conductor conductor;

  SlurmCommand(Conductor conductor) {
    this.conductor = conductor;
  }

  @Override
  public Integer call() {
    return conductor.conduct(this::results);
  }

  private List<Value> results() throws InputException, IOException {
    Integer asked = tasks;
    if (asked != null && (asked < 1 || asked > MOST_TASKS) || retries < 0) {
      throw new InputException(
          Place.of("slurm"),
          "--tasks takes a number from 1 to " + MOST_TASKS + ", and --retries one from 0.");
    }
    List<String> checked = checked(options);
    StoredRun run = Files.isDirectory(source) ? earlierRun() : newRun();
    Transcript transcript = conductor.transcript();
    transcript.say(run.experiment().title());
    if (run.isFinished()) {
      transcript.say("This run has already ended.");
      return List.of(run.result());
    }
    try (FolderLock lock = Conductor.lock(run.folder())) {
      JobArray array = new JobArray(run.folder(), transcript);
      Optional<Integer> earlier = array.earlierTasks();
      if (asked != null && earlier.isPresent() && !earlier.get().equals(asked)) {
        throw new InputException(
            Place.of("--tasks " + asked),
            "this run is already shared among " + earlier.get() + " tasks. Leave --tasks out.");
      }
      int count = asked != null ? asked : earlier.orElse(USUAL_TASKS);
      array.write(
          new JobScript(
              Path.of(System.getProperty(LAUNCHER, "trophos")),
              run.folder().path(),
              count,
              checked.isEmpty() ? checked(array.earlierOptions()) : checked));
      Value unfinished =
          conductor.runner().proceed(run, lock, step -> isNeededFirst(step, run), transcript);
      if (isScriptOnly) {
        transcript.say(
            "The script is "
                + array.script()
                + ". Submit it with sbatch; when it has ended, 'trophos resume' merges "
                + run.folder().path());
        return List.of();
      }
      if (!run.divisibleSteps().isEmpty() && !isCompleted(array, count)) {
        conductor.err.println(
            "The run is unfinished. Finished points are kept; go on with 'trophos slurm' or"
                + " 'trophos resume' and the folder "
                + run.folder().path());
        return List.of(unfinished);
      }
      Value result = conductor.runner().proceed(run, lock, step -> true, transcript);
      transcript.say("Results are in " + run.folder().path());
      return List.of(result);
    }
  }

  private static List<String> checked(List<String> written) throws InputException {
    List<String> checked = new ArrayList<>();
    for (String option : written) {
      checked.add(JobScript.option(option));
    }
    return checked;
  }

  private boolean isCompleted(JobArray array, int count) throws IOException {
    try {
      if (array.complete(count, retries)) {
        return true;
      }
      conductor.err.println(
          "Some tasks have not finished in "
              + (1 + retries)
              + " attempts. Their logs are in "
              + array.script().getParent());
    } catch (Scheduler.Refusal e) {
      conductor.err.println(e.getMessage());
    }
    return false;
  }

  /** A sweep that starts from an earlier step needs the steps above it. */
  private static boolean isNeededFirst(Step step, StoredRun run) {
    List<Step> all = run.experiment().steps();
    return !step.analysis().isDivisible()
        && run.divisibleSteps().stream()
            .anyMatch(sweep -> sweep.from().isPresent() && all.indexOf(step) < all.indexOf(sweep));
  }

  private StoredRun earlierRun() throws InputException {
    if (!settings.isEmpty() || folder != null) {
      throw new InputException(
          Place.of(source.toString()),
          "a run that is taken up keeps its settings and its folder. Leave out --set and --out.");
    }
    JobScript.check(source);
    return StoredRun.read(source, conductor.catalog).resumable(Extensions.version());
  }

  private StoredRun newRun() throws InputException, IOException {
    Experiment experiment = conductor.read(List.of(source), settings).get(0);
    if (experiment.steps().stream().noneMatch(step -> step.analysis().isDivisible())) {
      throw new InputException(
          Place.of(source.toString()),
          "no step of this experiment is a sweep, so there is nothing to share out. Use 'trophos"
              + " run'.");
    }
    Path chosen = folder;
    JobScript.check(chosen == null ? source : chosen);
    return conductor
        .runner()
        .begin(
            experiment, chosen == null ? experiment.newResultFolder() : ResultFolder.claim(chosen));
  }
}
