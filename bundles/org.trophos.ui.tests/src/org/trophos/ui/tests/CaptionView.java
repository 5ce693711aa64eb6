package org.trophos.ui.tests;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.trophos.core.chart.Chart;
import org.trophos.ui.charts.ChartView;

/** A chart view as a third party would write one. */
public final class CaptionView implements ChartView {
  @Override
  public Control create(Composite parent, Chart chart) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(chart.title());
    return label;
  }
}
