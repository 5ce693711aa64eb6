package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.core.internal.results.ResultFolder;

/** Each edit of a model compiles new classes, and a day's work is a thousand edits. */
class LeakTest {
  private static final int CYCLES = 1000;

  @TempDir Path folder;

  private void editAndRun(int first, int count) throws IOException {
    for (int k = first; k < first + count; k++) {
      Trial trial =
          Trial.of(
              folder,
              "population x" + k + " = 1; x" + k + "' = -x" + k + "^2/" + k,
              "until: 1, every: 0.5");
      assertEquals(k / (k + 1.0), trial.number("state.x" + k), 1e-7);
      ResultFolder.remove(trial.folder().getParent().getParent());
    }
  }

  private static long heap() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Test
  void aThousandEditsAndRunsLeaveNoClassesOrHeapBehind() throws IOException {
    editAndRun(1, 50);
    long heap = heap();
    int classes = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount();

    editAndRun(51, CYCLES);

    // A kept run would be tens of kilobytes, and at least one class.
    long grown = heap() - heap;
    assertTrue(grown < 3000 * CYCLES, grown + " bytes");
    int more = ManagementFactory.getClassLoadingMXBean().getLoadedClassCount() - classes;
    assertTrue(more < CYCLES / 5, more + " classes");
  }
}
