package org.trophos.ui.charts;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.ui.charts.internal.ChartPanel;

/**
 * Trophos's own chart, with its zoom, read-out and export, as a part for a {@link ChartView} to
 * build with.
 */
public final class PlainChart {
  private final ChartPanel panel;

  public PlainChart(Composite parent, Chart chart) {
    this.panel = new ChartPanel(parent);
    panel.canvas().show(chart);
  }

  public Control control() {
    return panel.control();
  }

  /** Shows another chart in its place. */
  public void show(Chart chart) {
    panel.canvas().show(chart);
  }
}
