package org.trophos.core.internal.registry;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.trophos.core.AnalysisFailure;
import org.trophos.model.InputException;

/**
 * Runs a plug-in's code on another thread, so that it can be left behind if it stops giving signs
 * of life. Java has no safe way to end that thread.
 */
final class Watch {
  /**
   * Seconds of silence that are borne, unless the property {@code trophos.patience} gives others.
   */
  private static final long PATIENCE = 30;

  /** Milliseconds between looks at the work. */
  private static final long LOOK_TIME = 100;

  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Trophos plug-in");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Those whose loading or checking has hung. Editors would otherwise lose a thread at each key.
   */
  private static final Set<String> STUCK = ConcurrentHashMap.newKeySet();

  private final Contribution<?> owner;
  private volatile long lastSign = System.nanoTime();
  private volatile boolean isAbandoned;

  Watch(Contribution<?> owner) {
    this.owner = owner;
  }

  /** Does work that should take no time, and that reports no progress. */
  static <T> T briefly(Contribution<?> owner, Callable<T> work)
      throws InputException, AnalysisFailure {
    Watch watch = new Watch(owner);
    if (STUCK.contains(owner.toString())) {
      throw watch.silence();
    }
    try {
      return watch.await(work, () -> {});
    } catch (AnalysisFailure e) {
      if (watch.isAbandoned) {
        STUCK.add(owner.toString());
      }
      throw e;
    }
  }

  /** The work is alive. If it has been left behind, this throws to end it. */
  void sign() {
    if (isAbandoned) {
      throw new CancellationException();
    }
    lastSign = System.nanoTime();
  }

  boolean isAbandoned() {
    return isAbandoned;
  }

  /**
   * The result of the work. Whatever it should not have thrown becomes a failure that names the
   * plug-in.
   *
   * @param meanwhile is called while waiting, and may throw to cancel
   */
  <T> T await(Callable<T> work, Runnable meanwhile) throws InputException, AnalysisFailure {
    Future<T> result =
        THREADS.submit(() -> Objects.requireNonNull(work.call(), "it returned null"));
    try {
      while (true) {
        try {
          return result.get(LOOK_TIME, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillAtWork) {
          meanwhile.run();
          if (System.nanoTime() - lastSign > TimeUnit.SECONDS.toNanos(patience())) {
            throw silence();
          }
        }
      }
    } catch (ExecutionException e) {
      throw failure(Objects.requireNonNull(e.getCause()), meanwhile);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      isAbandoned = result.cancel(true);
    }
  }

  private AnalysisFailure failure(Throwable thrown, Runnable meanwhile) throws InputException {
    if (thrown instanceof InputException refusal) {
      throw refusal;
    }
    if (thrown instanceof OutOfMemoryError lack) {
      throw lack;
    }
    if (thrown instanceof CancellationException) {
      // This throws again if it was the user who cancelled.
      meanwhile.run();
    }
    return thrown instanceof AnalysisFailure failure
        ? failure
        : new AnalysisFailure(Faults.defect(owner.toString(), thrown));
  }

  private static long patience() {
    return Long.getLong("trophos.patience", PATIENCE);
  }

  AnalysisFailure silence() {
    return new AnalysisFailure(
        owner
            + " gave no sign of life for "
            + patience()
            + " seconds, and was left behind. If it is only slow, allow it more with"
            + " TROPHOS_JAVA_OPTIONS=-Dtrophos.patience=SECONDS.");
  }
}
