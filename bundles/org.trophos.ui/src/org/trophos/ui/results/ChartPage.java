package org.trophos.ui.results;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.ui.charts.ChartView;
import org.trophos.ui.charts.internal.ChartPanel;
import org.trophos.ui.charts.internal.ChartViews;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;

/** A chart that is read in the background, and shown in the view for its kind. */
final class ChartPage {
  /** Reads a chart. */
  interface Source {
    Chart read() throws IOException;
  }

  private ChartPage() {}

  /** The drill is made for the chart once that is there. */
  static Control create(Composite parent, Source source, Function<Chart, Optional<Drill>> drills) {
    Composite panel = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().applyTo(panel);
    new Latest(Duration.ZERO)
        .submit(
            heartbeat -> {
              try {
                Chart chart = source.read();
                Latest.onScreen(
                    panel, () -> show(panel, chart, drills.apply(chart).filter(Drill::isPossible)));
              } catch (IOException e) {
                Latest.onScreen(
                    panel,
                    () ->
                        Panels.paragraph(
                                panel, "This chart cannot be shown: " + FileFaults.cause(e) + ".")
                            .requestLayout());
              }
            });
    return panel;
  }

  private static void show(Composite panel, Chart chart, Optional<Drill> drill) {
    try {
      Control view = ChartViews.show(panel, chart);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(view);
      view.addListener(
          SWT.Selection,
          event -> {
            if (event.data instanceof ChartView.Pick pick) {
              drill.ifPresent(one -> one.open(pick, view));
            }
          });
      if (view.getData() instanceof ChartPanel own) {
        own.hint(
            drill.isPresent()
                ? "Click a point to see the dynamics there"
                : chart.z().isPresent() ? "Drag to turn" : "Scroll to zoom, and drag to move");
      }
    } catch (CoreException | RuntimeException | LinkageError e) {
      Stream.of(panel.getChildren()).forEach(Control::dispose);
      Panels.paragraph(
          panel,
          "The view for charts of the kind '" + chart.kind() + "' failed: " + e.getMessage());
    }
    panel.layout();
  }
}
