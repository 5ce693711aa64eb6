package org.trophos.ui.charts.internal;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.ui.charts.ChartView;
import org.trophos.ui.charts.PlainChart;

/** Shows a chart as the renderer for figures draws it. */
public final class PlainChartView implements ChartView {
  @Override
  public Control create(Composite parent, Chart chart) {
    return new PlainChart(parent, chart).control();
  }
}
