package org.example.generations.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.ui.charts.ChartView;
import org.trophos.ui.charts.PlainChart;

/** A cobweb with a slider, which spins it one generation at a time. */
public final class CobwebView implements ChartView {
  @Override
  public Control create(Composite parent, Chart chart) {
    Composite panel = new Composite(parent, SWT.NONE);
    panel.setLayout(new GridLayout(2, false));
    PlainChart plot = new PlainChart(panel, chart);
    plot.control().setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true, 2, 1));
    Label label = new Label(panel, SWT.NONE);
    Scale slider = new Scale(panel, SWT.HORIZONTAL);
    slider.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));

    int last = chart.layers().size() - 1;
    Layer.Line stairs = (Layer.Line) chart.layers().get(last);
    Consumer<Integer> show =
        generation -> {
          List<Layer> layers = new ArrayList<>(chart.layers().subList(0, last));
          int corners = 2 * generation + 1;
          layers.add(
              new Layer.Line(
                  stairs.label(),
                  stairs.colour(),
                  stairs.stroke(),
                  Arrays.copyOf(stairs.x(), corners),
                  Arrays.copyOf(stairs.y(), corners)));
          plot.show(new Chart(chart.kind(), chart.title(), chart.x(), chart.y(), layers));
          label.setText("Generation " + generation);
        };
    slider.setMaximum(stairs.x().length / 2);
    slider.setSelection(stairs.x().length / 2);
    slider.addListener(SWT.Selection, event -> show.accept(slider.getSelection()));
    show.accept(stairs.x().length / 2);
    return panel;
  }
}
