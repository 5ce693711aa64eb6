package org.trophos.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code trophos run}. */
@Command(name = "run", description = "Runs experiments, with no display.", sortOptions = false)
final class RunCommand implements Callable<Integer> {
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

  @Mixin private final Conductor conductor;

  RunCommand(Conductor conductor) {
    this.conductor = conductor;
  }

  @Override
  public Integer call() {
    return conductor.conduct(
        () -> {
          List<Value> results = new ArrayList<>();
          for (Experiment experiment : conductor.read(files, settings)) {
            results.add(run(experiment));
          }
          return results;
        });
  }

  private Value run(Experiment experiment) throws InputException, IOException {
    ResultFolder destination = destination(experiment);
    Transcript transcript = conductor.transcript();
    transcript.say(experiment.title());
    Value result = conductor.runner().run(experiment, destination, transcript);
    transcript.say("Results are in " + destination.path());
    return result;
  }

  private ResultFolder destination(Experiment experiment) throws InputException {
    Path chosen = folder;
    if (chosen == null) {
      return experiment.newResultFolder();
    }
    return files.size() == 1
        ? ResultFolder.claim(chosen)
        : ResultFolder.claimIn(chosen, experiment.name());
  }
}
