package org.trophos.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FolderLock;
import org.trophos.core.internal.run.StoredRun;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code trophos resume}. */
@Command(
    name = "resume",
    description =
        "Goes on with a run that was cancelled or killed. Finished steps and points are not"
            + " repeated.",
    sortOptions = false)
final class ResumeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--share",
      paramLabel = "K/N",
      description =
          "Does only the Kth of N shares of each sweep, counted from 1, as a cluster's task"
              + " does. A later resume merges them.")
  private @Nullable String share;

  @Mixin private final Conductor conductor;

  ResumeCommand(Conductor conductor) {
    this.conductor = conductor;
  }

  @Override
  public Integer call() {
    return conductor.conduct(
        () -> {
          StoredRun run = StoredRun.read(folder, conductor.catalog).resumable(Extensions.version());
          Transcript transcript = conductor.transcript();
          transcript.say(run.experiment().title());
          if (run.isFinished()) {
            transcript.say("This run has already ended.");
            return List.of(run.result());
          }
          String part = share;
          if (part != null) {
            new ShareRecord(run.folder(), parse(part)).keep(run, conductor.runner(), transcript);
            return List.of();
          }
          try (FolderLock lock = Conductor.lock(run.folder())) {
            Value result = conductor.runner().proceed(run, lock, step -> true, transcript);
            transcript.say("Results are in " + folder);
            return List.of(result);
          }
        });
  }

  private static Output.Share parse(String share) throws InputException {
    Matcher parts = Pattern.compile("([1-9][0-9]{0,5})/([1-9][0-9]{0,5})").matcher(share);
    if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
      throw new InputException(
          Place.of("--share " + share), "expected K/N with K from 1 to N, as in --share 3/10.");
    }
    return new Output.Share(Integer.parseInt(parts.group(1)) - 1, Integer.parseInt(parts.group(2)));
  }
}
