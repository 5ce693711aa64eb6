package org.trophos.ui.charts;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;

/** Shows charts of one kind. Contributed through {@code org.trophos.ui.charts.chartViews}. */
public interface ChartView {
  /**
   * A place in a chart that the user has clicked. A view may send it as the data of a selection
   * event of its control, and the IDE then shows the dynamics there.
   */
  record Pick(double x, double y) {}

  /** Creates the one control that shows the chart. The caller lays it out and disposes of it. */
  Control create(Composite parent, Chart chart);
}
