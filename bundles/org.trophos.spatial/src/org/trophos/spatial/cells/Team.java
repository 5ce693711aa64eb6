package org.trophos.spatial.cells;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Threads that share out the blocks of one short task after another. A task may last microseconds,
 * far less than it takes to wake a thread, so they spin between tasks. Each starts on the same
 * blocks every time, which are then in its cache, and goes on to those that others have not
 * reached.
 */
final class Team implements AutoCloseable {
  private static final int BLOCKS_PER_THREAD = 8;

  /** An idle thread spins for this many nanoseconds, and then sleeps as long at a time. */
  private static final long PATIENCE = 200_000;

  /** Work on a range of rows. */
  interface Task {
    void run(int fromRow, int toRow, int member);
  }

  private record Job(Task task, AtomicIntegerArray claimed, AtomicInteger unfinished) {}

  final int size;

  private final int rows;
  private final int blocks;
  private volatile Job current =
      new Job((from, to, member) -> {}, new AtomicIntegerArray(0), new AtomicInteger());
  private volatile boolean isClosed;
  private volatile @Nullable Throwable fault;

  Team(int threads, int rows) {
    this.size = Math.min(threads, rows);
    this.rows = rows;
    this.blocks = size * Math.min(BLOCKS_PER_THREAD, rows / size);
    for (int member = 1; member < size; member++) {
      int own = member;
      Thread thread = new Thread(() -> serve(own), "Trophos grid " + member);
      thread.setDaemon(true);
      thread.start();
    }
  }

  void run(Task task) {
    if (size == 1) {
      task.run(0, rows, 0);
      return;
    }
    Job job = new Job(task, new AtomicIntegerArray(blocks), new AtomicInteger(blocks));
    current = job;
    work(job, 0);
    for (long start = System.nanoTime(); job.unfinished.get() > 0; ) {
      pause(start);
    }
    Throwable thrown = fault;
    if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  private void serve(int member) {
    Job done = current;
    long start = System.nanoTime();
    while (!isClosed) {
      Job job = current;
      if (job == done) {
        pause(start);
      } else {
        work(job, member);
        done = job;
        start = System.nanoTime();
      }
    }
  }

  private static void pause(long idleSince) {
    if (System.nanoTime() - idleSince < PATIENCE) {
      Thread.onSpinWait();
    } else {
      LockSupport.parkNanos(PATIENCE / 4);
    }
  }

  private void work(Job job, int member) {
    int share = blocks / size;
    for (int k = 0; k < blocks; k++) {
      int block =
          k < share ? member * share + k : Math.floorMod(member * share + share - 1 - k, blocks);
      if (job.claimed.get(block) == 0 && job.claimed.compareAndSet(block, 0, 1)) {
        try {
          job.task.run(
              (int) ((long) rows * block / blocks),
              (int) ((long) rows * (block + 1) / blocks),
              member);
        } catch (RuntimeException | Error e) {
          fault = e;
        }
        job.unfinished.decrementAndGet();
      }
    }
  }

  @Override
  public void close() {
    isClosed = true;
  }
}
