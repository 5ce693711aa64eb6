package org.trophos.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.Progress;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.core.internal.run.StoredRun;

/** A small file in which a cluster's task tells how far it has come. */
record ShareRecord(ResultFolder folder, Output.Share share) {
  /** The folder, in a run's, of the script, the logs and these records. */
  static final String FOLDER = "result.slurm";

  private static final String DONE = "done";

  /** Nanoseconds between reports, which a shared file system has to carry. */
  private static final long INTERVAL = 2_000_000_000L;

  private Path file() {
    return folder
        .path()
        .resolve(FOLDER)
        .resolve("share-" + (share.index() + 1) + "-of-" + share.count());
  }

  /** Does the share. A step that fails is left to the merge, which reports it. */
  void keep(StoredRun run, Runner runner, Transcript transcript) throws IOException {
    Files.createDirectories(file().getParent());
    runner.contribute(
        run,
        share,
        new RunListener() {
          private long due = System.nanoTime();

          @Override
          public void progress(Progress progress) {
            transcript.progress(progress);
            if (System.nanoTime() - due >= 0) {
              due = System.nanoTime() + INTERVAL;
              try {
                write(Double.toString(progress.ofRun()));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
          }

          @Override
          public void stepEnded(String step, Value entry) {
            transcript.stepEnded(
                step,
                entry.entries().containsKey("error")
                    ? entry
                    : Value.Fields.EMPTY.with("summary", entry.get("summary")));
          }

          @Override
          public boolean isCancelled() {
            return false;
          }
        });
    write(DONE);
  }

  private void write(String text) throws IOException {
    Path draft = file().resolveSibling(file().getFileName() + ".part");
    Files.writeString(draft, text);
    Files.move(draft, file(), StandardCopyOption.ATOMIC_MOVE);
  }

  private String text() {
    try {
      return Files.readString(file());
    } catch (IOException notBegun) {
      return "";
    }
  }

  boolean isDone() {
    return text().equals(DONE);
  }

  double part() {
    String text = text();
    return text.equals(DONE)
        ? 1
        : text.matches("[0-9]\\.[0-9]+(E-[0-9]+)?") ? Double.parseDouble(text) : 0;
  }
}
