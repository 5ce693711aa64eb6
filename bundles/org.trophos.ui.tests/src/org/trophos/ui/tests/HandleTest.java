package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.ui.tests.Screen.page;
import static org.trophos.ui.tests.Screen.waitUntil;

import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.trophos.ui.run.RunJob;
import org.trophos.ui.workspace.Projects;

/** Editing and running leave nothing behind in the workbench. */
class HandleTest extends Workbench {
  private static final int CYCLES = Integer.getInteger("trophos.cycles");

  private final List<WeakReference<IEditorPart>> closed = new ArrayList<>();
  private int edits;

  private void editAndRun(IEditorPart editor, IFile experiment, int count) throws Exception {
    for (int cycle = 0; cycle < count; cycle++) {
      String name = "x" + ++edits;
      Screen.document(editor).set("population " + name + " = 1\n" + name + "' = " + name + "^2");
      editor.doSave(new NullProgressMonitor());
      new RunJob(experiment).schedule();
      waitUntil(
          () ->
              Job.getJobManager().find(RunJob.FAMILY).length == 0
                  && Screen.text().contains(name + " blows up")
                  && Screen.plot("time t").isPresent());
      closed.add(new WeakReference<>(page().getActiveEditor()));
      page().closeEditor(page().getActiveEditor(), false);
    }
  }

  /** The graphics resources and the widgets, counted by their classes. */
  private static Map<String, Long> handles() {
    return Stream.concat(
            Stream.of(Display.getCurrent().getDeviceData().objects).filter(Objects::nonNull),
            Stream.of(Display.getCurrent().getShells()).flatMap(HandleTest::family))
        .collect(Collectors.groupingBy(one -> one.getClass().getName(), Collectors.counting()));
  }

  private static Stream<Control> family(Control control) {
    return Stream.concat(
        Stream.of(control),
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(HandleTest::family)
            : Stream.empty());
  }

  private static long heap() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Test
  void editsAndRunsLeaveNoHandlesOrEditorsBehind() throws Exception {
    IFile model = file("m.model", "");
    IFile experiment =
        Projects.createFile(
            model.getProject(),
            "m",
            ".experiment",
            "model: m.model\nsteps: {a: {analysis: simulate, until: 2}}");
    IEditorPart editor = IDE.openEditor(page(), model);
    Display.getCurrent().setTracking(true);
    try {
      editAndRun(editor, experiment, 5);
      Map<String, Long> before = handles();
      long heap = heap();

      editAndRun(editor, experiment, CYCLES);

      Map<String, Long> more = new TreeMap<>(handles());
      more.replaceAll((type, count) -> count - before.getOrDefault(type, 0L));
      more.values().removeIf(count -> count <= 0);
      long moreHandles = more.values().stream().mapToLong(Long::longValue).sum();
      long moreHeap = heap() - heap;
      long kept = closed.stream().filter(one -> one.get() != null).count();
      String growth =
          CYCLES + " cycles: " + more + ", " + moreHeap / 1000 + " kB, " + kept + " editors";
      System.out.println(growth);
      // The workbench remembers its last few parts, and an entry for each file of each run.
      assertTrue(moreHandles < 10 && kept < 10 && moreHeap < 8_000_000 + 20_000L * CYCLES, growth);
    } finally {
      Display.getCurrent().setTracking(false);
    }
  }
}
