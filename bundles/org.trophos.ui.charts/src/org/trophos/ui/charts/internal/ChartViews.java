package org.trophos.ui.charts.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.chart.Chart;
import org.trophos.ui.charts.ChartView;

/** Finds the view for a chart. */
public final class ChartViews {
  private ChartViews() {}

  /** Shows the chart in the view for its kind, or else in that for plain charts. */
  public static Control show(Composite parent, Chart chart) throws CoreException {
    Optional<IConfigurationElement> found = find(chart.kind()).or(() -> find(Chart.PLAIN));
    return ((ChartView) found.orElseThrow().createExecutableExtension("class"))
        .create(parent, chart);
  }

  private static Optional<IConfigurationElement> find(String kind) {
    return Stream.of(
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.trophos.ui.charts.chartViews"))
        .filter(element -> kind.equals(element.getAttribute("kind")))
        .findFirst();
  }
}
