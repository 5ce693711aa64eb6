package org.trophos.ui.charts.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Widget;

/**
 * Does work in the background, one piece at a time. Of the pieces that wait, only the newest is
 * done.
 */
public final class Latest {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "Trophos view");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Work that is this young goes on although newer work waits, or a steady drag would never see a
   * result.
   */
  private final long patience;

  private Optional<Consumer<Runnable>> waiting = Optional.empty();
  private boolean isBusy;
  private volatile long stopsAfter = Long.MAX_VALUE;

  public Latest(Duration patience) {
    this.patience = patience.toNanos();
  }

  /** The work is given a heartbeat to call, which throws once the work is stale. */
  public synchronized void submit(Consumer<Runnable> work) {
    waiting = Optional.of(work);
    stopsAfter = patience;
    if (!isBusy) {
      isBusy = true;
      THREADS.execute(this::drain);
    }
  }

  /** Drops what waits, and stops what runs. */
  public synchronized void stop() {
    waiting = Optional.empty();
    stopsAfter = 0;
  }

  public synchronized boolean isIdle() {
    return !isBusy;
  }

  private synchronized Optional<Consumer<Runnable>> next() {
    Optional<Consumer<Runnable>> work = waiting;
    waiting = Optional.empty();
    stopsAfter = Long.MAX_VALUE;
    isBusy = work.isPresent();
    return work;
  }

  private void drain() {
    for (Optional<Consumer<Runnable>> work = next(); work.isPresent(); work = next()) {
      long start = System.nanoTime();
      try {
        work.get()
            .accept(
                () -> {
                  if (System.nanoTime() - start > stopsAfter) {
                    throw new CancellationException();
                  }
                });
      } catch (CancellationException stale) {
        continue;
      } catch (RuntimeException | LinkageError | VirtualMachineError e) {
        ILog.of(Latest.class).error("Work for a view failed.", e);
      }
    }
  }

  /** Runs something on a widget's thread, unless the widget is gone by then. */
  public static void onScreen(Widget widget, Runnable work) {
    try {
      widget
          .getDisplay()
          .asyncExec(
              () -> {
                if (!widget.isDisposed()) {
                  work.run();
                }
              });
    } catch (SWTException gone) {
      return;
    }
  }
}
