package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.ChartFile;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.ui.charts.internal.ChartCanvas;
import org.trophos.ui.charts.internal.Latest;

/** The chart that a running step keeps up to date. */
final class Preview {
  /** Milliseconds between looks at its file. */
  private static final int LOOK_TIME = 300;

  private final ChartCanvas canvas;
  private final ResultFolder folder;
  private final String step;
  private final Latest reading = new Latest(Duration.ZERO);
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

  private void read() {
    try {
      Chart chart = ChartFile.read(folder.preview(step));
      Latest.onScreen(control(), () -> canvas.show(chart));
    } catch (IOException ended) {
      return;
    }
  }

  private void look() {
    if (control().isDisposed()) {
      return;
    }
    try {
      long changed = Files.getLastModifiedTime(folder.preview(step)).toMillis();
      if (changed != shown) {
        shown = changed;
        reading.submit(heartbeat -> read());
      }
    } catch (IOException ended) {
      // The step has ended, and its page is about to take this one's place.
      shown = 0;
    }
    control().getDisplay().timerExec(LOOK_TIME, this::look);
  }
}
