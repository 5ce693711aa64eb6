package org.trophos.ui.charts.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.figures.Figures;
import org.trophos.figures.Viewpoint;

/**
 * A chart with its read-out and its buttons. A click in the plot is a selection event of {@link
 * #control}.
 */
public final class ChartPanel {
  private static final String HELP =
      "Scroll to zoom, or drag with Shift. Drag to move or turn. Click the legend to switch a"
          + " series off.";

  private final Composite panel;
  private final ChartCanvas canvas;
  private final CLabel readOut;
  private final ToolItem reset;
  private final List<ToolItem> logarithms = new ArrayList<>();
  private final ToolItem export;
  private String hint = "";

  public ChartPanel(Composite parent) {
    this.panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(panel);
    panel.setData(this);
    this.canvas = new ChartCanvas(panel);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(canvas.control());
    this.readOut = new CLabel(panel, SWT.NONE);
    readOut.setLeftMargin(8);
    readOut.setToolTipText(HELP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(readOut);
    ToolBar bar = new ToolBar(panel, SWT.FLAT);
    this.reset = item(bar, SWT.PUSH, "reset", "Reset the view", () -> canvas.look(Viewpoint.USUAL));
    for (String axis : List.of("x", "y")) {
      logarithms.add(
          item(
              bar,
              SWT.CHECK,
              "log-" + axis,
              "Logarithmic " + axis + " axis",
              () ->
                  canvas
                      .chart()
                      .ifPresent(
                          chart ->
                              canvas.look(canvas.viewpoint().switching(chart, axis.equals("y"))))));
    }
    this.export =
        item(bar, SWT.PUSH, "export", "Export as SVG, PDF, PNG or CSV", this::askAndExport);
    new Gestures(
        canvas,
        this::read,
        pick -> {
          Event event = new Event();
          event.data = pick;
          panel.notifyListeners(SWT.Selection, event);
        });
    canvas.control().addListener(SWT.Modify, event -> update());
    update();
  }

  private static ToolItem item(ToolBar bar, int style, String icon, String help, Runnable action) {
    ToolItem item = new ToolItem(bar, style);
    item.setImage(
        JFaceResources.managerFor(bar)
            .create(
                ResourceLocator.imageDescriptorFromBundle(
                        ChartPanel.class, "icons/" + icon + ".svg")
                    .orElseThrow()));
    item.setToolTipText(help);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }

  public Control control() {
    return panel;
  }

  public ChartCanvas canvas() {
    return canvas;
  }

  /** What the read-out says while the pointer is elsewhere. */
  public void hint(String text) {
    hint = text;
    read("");
  }

  private void read(String text) {
    readOut.setText((text.isEmpty() ? hint : text).replace("&", "&&"));
  }

  private void update() {
    Optional<Chart> chart = canvas.chart();
    Viewpoint viewpoint = canvas.viewpoint();
    reset.setEnabled(!viewpoint.equals(Viewpoint.USUAL));
    export.setEnabled(chart.isPresent());
    for (int k = 0; k < logarithms.size(); k++) {
      boolean isVertical = k == 1;
      logarithms
          .get(k)
          .setEnabled(chart.filter(one -> viewpoint.canSwitch(one, isVertical)).isPresent());
      logarithms
          .get(k)
          .setSelection(
              chart
                  .filter(
                      one ->
                          (isVertical ? viewpoint.vertical(one) : viewpoint.horizontal(one))
                              .logarithmic())
                  .isPresent());
    }
  }

  private void askAndExport() {
    FileDialog dialog = new FileDialog(panel.getShell(), SWT.SAVE);
    dialog.setText("Export Chart");
    dialog.setFilterExtensions(
        Figures.FORMATS.stream().map(ending -> "*." + ending).toArray(String[]::new));
    dialog.setFilterNames(
        Figures.FORMATS.stream()
            .map(ending -> ending.toUpperCase(Locale.ROOT))
            .toArray(String[]::new));
    dialog.setFileName("chart");
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name != null) {
      boolean hasEnding =
          Figures.FORMATS.stream()
              .anyMatch(ending -> name.toLowerCase(Locale.ROOT).endsWith("." + ending));
      Path file =
          Path.of(
              hasEnding
                  ? name
                  : name + "." + Figures.FORMATS.get(Math.max(0, dialog.getFilterIndex())));
      if (hasEnding
          || !Files.exists(file)
          || MessageDialog.openConfirm(
              panel.getShell(), "Export Chart", "Replace " + file.getFileName() + "?")) {
        canvas.chart().ifPresent(chart -> export(chart, canvas.viewpoint(), file));
      }
    }
  }

  private void export(Chart chart, Viewpoint viewpoint, Path file) {
    Job.create(
            "Exporting " + file.getFileName(),
            (IJobFunction)
                monitor -> {
                  try {
                    Figures.export(chart, viewpoint, file);
                    Latest.onScreen(panel, () -> read("Exported " + file.getFileName()));
                    return Status.OK_STATUS;
                  } catch (IOException e) {
                    return Status.error(
                        file + " could not be written: " + FileFaults.cause(e) + ".");
                  }
                })
        .schedule();
  }
}
