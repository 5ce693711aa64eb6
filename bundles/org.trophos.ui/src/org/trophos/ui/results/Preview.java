package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.internal.results.ChartFile;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.ui.charts.internal.ChartCanvas;

/** The chart that a running step keeps up to date. */
final class Preview {
  /** Milliseconds between looks at its file. */
  private static final int LOOK_TIME = 300;

  private final ChartCanvas canvas;
  private final ResultFolder folder;
  private final String step;
  private long shown;

  Preview(Composite parent, ResultFolder folder, String step) {
    this.canvas = new ChartCanvas(parent);
    this.folder = folder;
    this.step = step;
    look();
  }

  Control control() {
    return canvas.control();
  }

  private void look() {
    if (control().isDisposed()) {
      return;
    }
    try {
      long changed = Files.getLastModifiedTime(folder.preview(step)).toMillis();
      if (changed != shown) {
        canvas.show(ChartFile.read(folder.preview(step)));
        shown = changed;
      }
    } catch (IOException ended) {
      // The step has ended, and its page is about to take this one's place.
      shown = 0;
    }
    control().getDisplay().timerExec(LOOK_TIME, this::look);
  }
}
