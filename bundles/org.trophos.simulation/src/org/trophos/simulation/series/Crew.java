package org.trophos.simulation.series;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.trophos.core.AnalysisFailure;

/** Does independent tasks on several threads, and hands their results over in order. */
public final class Crew {
  /** The tasks that each thread may be ahead of the results that have been taken. */
  private static final int AHEAD = 16;

  private static final long HEARTBEAT_MILLISECONDS = 50;

  /** Takes a result. */
  public interface Receiver<T> {
    void accept(int index, T result) throws AnalysisFailure;
  }

  private Crew() {}

  /**
   * Runs the tasks. A task calls {@link #heartbeat} often, so that it ends once the run does.
   *
   * @param progress is told the part that is done, on the calling thread, and may throw to cancel
   */
  public static <T> void run(
      int count, int threads, IntFunction<T> task, Receiver<T> receiver, DoubleConsumer progress)
      throws AnalysisFailure {
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Math.min(threads, count),
            work -> {
              Thread thread = new Thread(work, "Trophos crew");
              thread.setDaemon(true);
              return thread;
            });
    try {
      Deque<Future<T>> pending = new ArrayDeque<>();
      for (int done = 0, started = 0; done < count; done++) {
        for (; started < count && pending.size() < (long) AHEAD * threads; started++) {
          int index = started;
          pending.add(pool.submit(() -> task.apply(index)));
        }
        double part = (double) done / count;
        receiver.accept(done, await(pending.removeFirst(), () -> progress.accept(part)));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(Future<T> result, Runnable heartbeat) {
    while (true) {
      heartbeat.run();
      try {
        return result.get(HEARTBEAT_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        continue;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }

  /** Ends the task that calls it, if its result is no longer wanted. */
  public static void heartbeat() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
