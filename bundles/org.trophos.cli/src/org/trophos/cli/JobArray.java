package org.trophos.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trophos.core.Output;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.Pace;
import org.trophos.core.internal.run.Progress;

/**
 * The tasks that share a run's sweeps: submits them, watches them, and submits again those that
 * fail.
 */
final class JobArray {
  /**
   * Milliseconds between questions to the scheduler: at first, and at most. They grow with the
   * wait.
   */
  private static final long LEAST_PAUSE = 500;

  private static final long LONGEST_PAUSE = 30_000;
  private static final int PAUSE_PART = 20;

  /** The scheduler may fail to answer this many times in a row. */
  private static final int MOST_SILENCES = 10;

  private final ResultFolder folder;
  private final Path place;
  private final Scheduler scheduler;
  private final Transcript transcript;

  JobArray(ResultFolder folder, Transcript transcript) {
    this.folder = folder;
    this.place = folder.path().resolve(ShareRecord.FOLDER);
    this.scheduler = new Scheduler(place);
    this.transcript = transcript;
  }

  Path script() {
    return place.resolve("job.sh");
  }

  /** The number of tasks of the script that is already there, if there is one. */
  Optional<Integer> earlierTasks() throws IOException {
    return inFile(script(), "(?m)^#SBATCH --array=1-([1-9][0-9]{0,5})$").map(Integer::valueOf);
  }

  /** The options of that script. */
  List<String> earlierOptions() throws IOException {
    return Files.exists(script())
        ? Files.readAllLines(script()).stream()
            .filter(line -> line.startsWith("#SBATCH "))
            .map(line -> line.substring("#SBATCH ".length()))
            .skip(3)
            .toList()
        : List.of();
  }

  private static Optional<String> inFile(Path file, String pattern) throws IOException {
    return Files.exists(file)
        ? Pattern.compile(pattern)
            .matcher(Files.readString(file))
            .results()
            .map(match -> match.group(1))
            .findFirst()
        : Optional.empty();
  }

  void write(JobScript job) throws IOException {
    Files.createDirectories(place);
    Files.writeString(script(), job.text());
  }

  /**
   * Sees all tasks through, and tells whether that succeeded. A job that is still in the queue is
   * taken up.
   */
  boolean complete(int tasks, int retries) throws IOException, Scheduler.Refusal {
    List<ShareRecord> shares =
        IntStream.range(0, tasks)
            .mapToObj(k -> new ShareRecord(folder, new Output.Share(k, tasks)))
            .toList();
    Path latest = place.resolve("job");
    Optional<String> earlier = inFile(latest, "^([0-9]+)$");
    if (earlier.isPresent()) {
      watch(earlier.get(), shares);
    }
    for (int round = 0; ; round++) {
      List<Integer> missing =
          shares.stream()
              .filter(share -> !share.isDone())
              .map(share -> share.share().index() + 1)
              .toList();
      if (missing.isEmpty() || round > retries) {
        return missing.isEmpty();
      }
      String job = scheduler.submit(script(), missing);
      Files.writeString(latest, job);
      transcript.say(
          round == 0
              ? "  Submitted job "
                  + job
                  + " with "
                  + missing.size()
                  + " tasks. If this command is cut off, the job goes on; take it up again with"
                  + " 'trophos slurm' and the folder."
              : "  "
                  + missing.size()
                  + (missing.size() == 1 ? " task" : " tasks")
                  + " did not finish. Resubmitted as job "
                  + job
                  + ".");
      watch(job, shares);
    }
  }

  private void watch(String job, List<ShareRecord> shares) throws Scheduler.Refusal {
    long start = System.nanoTime();
    Pace pace = new Pace();
    for (int silences = 0; !shares.stream().allMatch(ShareRecord::isDone); ) {
      try {
        List<String> states = scheduler.queued(job);
        if (states.isEmpty()) {
          return;
        }
        silences = 0;
        double part = shares.stream().mapToDouble(ShareRecord::part).average().orElse(0);
        long waiting = states.stream().filter("PENDING"::equals).count();
        transcript.progress(
            new Progress(
                "job "
                    + job
                    + " ("
                    + (states.size() - waiting)
                    + " running, "
                    + waiting
                    + " waiting)",
                part,
                part,
                pace.secondsLeft(part)));
      } catch (Scheduler.Refusal e) {
        if (++silences == MOST_SILENCES) {
          throw e;
        }
      }
      LockSupport.parkNanos(
          TimeUnit.MILLISECONDS.toNanos(
              Math.min(
                  LONGEST_PAUSE,
                  Math.max(
                      LEAST_PAUSE,
                      TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) / PAUSE_PART))));
    }
  }
}
