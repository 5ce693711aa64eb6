package org.trophos.studies.points;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.chart.Chart;
import org.trophos.model.InputException;
import org.trophos.model.Problem;

/**
 * Asks at every point of a design, on all threads, and passes the rows on in the order of the
 * points. Points that an earlier run has finished are not repeated.
 */
public final class Campaign {
  /**
   * The points that a thread takes at once where the analysis has a batch: at first, and at most.
   */
  private static final int LEAST_BATCH = 256;

  private static final int LARGEST_BATCH = 2048;

  /** Milliseconds between looks at the threads' work. */
  private static final int LOOK = 10;

  /** A thread that does not heed a cancellation is left behind after this many. */
  private static final int GRACE = 500;

  /** Rows that are passed on between two reports of progress. */
  private static final int ROWS_PER_REPORT = 4096;

  /** Takes the rows. */
  public interface Receiver {
    void accept(int index, Row row) throws AnalysisFailure;

    /** A chart of the rows so far, if there is one to show. */
    default Optional<Supplier<Chart>> preview() {
      return Optional.empty();
    }
  }

  private final Design design;
  private final Inquiry.Series series;
  private final Journal journal;
  private final Output output;
  private final int stride;
  private final int threads;
  private volatile boolean isStopped;
  private int cursor;

  private Campaign(
      Design design, Inquiry.Series series, Journal journal, Output output, int threads) {
    this.design = design;
    this.series = series;
    this.journal = journal;
    this.output = output;
    this.threads = threads;
    this.stride = Math.max(1, output.share().count());
    this.cursor = output.share().index();
  }

  /** Refuses a design if the analysis refuses every one of a few points that are spread over it. */
  public static void check(Design design, Inquiry inquiry) throws InputException {
    Inquiry.Series series = inquiry.over(design.names());
    List<Problem> problems = List.of();
    int last = design.count() - 1;
    for (int index :
        new int[] {0, last, last / 2, last / 3, last - last / 3, last / 7, last - last / 7}) {
      try {
        series.check(design.point(index));
        return;
      } catch (InputException e) {
        problems = problems.isEmpty() ? e.problems() : problems;
      }
    }
    // The few points may just be unlucky where the fault is that of an equilibrium, which comes and
    // goes.
    InputException.throwIfAny(
        problems.stream()
            .filter(problem -> !problem.message().startsWith("steady(…) is the equilibrium"))
            .toList());
  }

  /**
   * Runs the design and writes its table. In a share it only adds to the store.
   *
   * @return the number of points that an earlier run had finished
   */
  public static int run(
      Design design,
      Inquiry inquiry,
      int threads,
      Output output,
      SweepTable table,
      Receiver receiver)
      throws AnalysisFailure {
    try {
      Optional<Path> store = output.store();
      Path folder = store.isPresent() ? store.get() : Files.createTempDirectory("trophos");
      try (Journal journal = new Journal(folder, design.count(), output.share())) {
        int resumed = journal.finished();
        new Campaign(design, inquiry.over(design.names()), journal, output, threads)
            .proceed(table, receiver);
        return resumed;
      } finally {
        if (store.isEmpty()) {
          remove(folder);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InputException e) {
      throw new AnalysisFailure(e.getMessage());
    }
  }

  private static void remove(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  private void proceed(SweepTable table, Receiver receiver) throws IOException, AnalysisFailure {
    boolean isWhole = output.share().equals(Output.Share.WHOLE);
    double total = Math.max(1, (design.count() - output.share().index() + stride - 1) / stride);
    CompletableFuture<?>[] workers = new CompletableFuture<?>[Math.min(threads, design.count())];
    Arrays.setAll(workers, k -> CompletableFuture.runAsync(this::work, Campaign::start));
    CompletableFuture<?> all = CompletableFuture.allOf(workers);
    try {
      int passed = 0;
      for (boolean isDone = false; !isDone; ) {
        isDone = ends(all, LOOK);
        for (int end = journal.readableUpTo(passed); isWhole && passed < end; passed++) {
          Row row = journal.read(passed);
          table.add(passed, row, journal);
          receiver.accept(passed, row);
          if (passed % ROWS_PER_REPORT == 0) {
            output.progress(journal.finished() / total);
          }
        }
        output.progress(journal.finished() / total);
        receiver.preview().ifPresent(output::preview);
      }
      all.join();
      if (isWhole) {
        table.finish(journal);
      } else {
        journal.secure();
      }
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      isStopped = true;
      ends(all, GRACE);
    }
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "Trophos sweep");
    thread.setDaemon(true);
    thread.start();
  }

  private static boolean ends(CompletableFuture<?> work, int milliseconds) {
    try {
      work.get(milliseconds, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException | TimeoutException reportedElsewhere) {
      return work.isDone();
    }
    return true;
  }

  private void work() {
    try {
      for (int[] indices = take(); indices.length > 0; indices = take()) {
        int[] taken = indices;
        series.ask(
            IntStream.of(indices).mapToObj(design::point).toList(),
            (reply, k) -> keep(taken[k], Row.of(reply)),
            this::heartbeat);
      }
    } catch (CancellationException stopped) {
      // Either the run was cancelled, or another thread has the fault to report.
      if (!isStopped) {
        throw stopped;
      }
    } catch (RuntimeException | Error e) {
      isStopped = true;
      throw e;
    }
  }

  private void heartbeat() {
    if (isStopped) {
      throw new CancellationException();
    }
  }

  private void keep(int index, Row row) {
    try {
      journal.add(index, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The next points that are still to do. Batches shrink towards the end, so that the threads
   * finish together.
   */
  private synchronized int[] take() {
    int left = (design.count() - cursor) / stride;
    int[] indices =
        new int
            [series.isBatched()
                ? Math.min(
                    LARGEST_BATCH,
                    Math.max(
                        Math.min(LEAST_BATCH, design.count() / (8 * threads * stride) + 1),
                        left / (4 * threads)))
                : 1];
    int count = 0;
    for (; count < indices.length && cursor < design.count(); cursor += stride) {
      indices[count] = cursor;
      count += journal.has(cursor) ? 0 : 1;
    }
    return Arrays.copyOf(indices, count);
  }
}
