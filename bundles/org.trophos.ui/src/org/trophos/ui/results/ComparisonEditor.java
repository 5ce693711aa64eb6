package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.Differences;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Wording;
import org.trophos.figures.Overlays;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.PageInput;
import org.trophos.ui.parts.Panels;
import org.trophos.ui.parts.Viewer;

/** Two runs side by side: what differs in each step, and their charts laid over each other. */
@NonNullByDefault({})
public final class ComparisonEditor extends Viewer {
  private static final String ID = "org.trophos.ui.comparison";
  private static final List<String> NAMES = List.of("A", "B");

  /** The earlier run comes first. */
  public static void open(IWorkbenchPage page, ResultFolder first, ResultFolder second)
      throws PartInitException {
    page.openEditor(
        new PageInput("Comparison", List.of(first.path().toString(), second.path().toString())),
        ID);
  }

  @Override
  protected Control create(Composite parent) {
    Composite area = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 4).spacing(0, 4).applyTo(area);
    List<ResultFolder> folders =
        ((PageInput) getEditorInput())
            .words().stream().map(path -> new ResultFolder(Path.of(path))).toList();
    Panels.paragraph(
            area,
            "A is "
                + folders.get(0).path().getFileName()
                + ", and B is "
                + folders.get(1).path().getFileName())
        .setFont(JFaceResources.getBannerFont());
    try {
      List<Value> steps =
          List.of(folders.get(0).read().get("steps"), folders.get(1).read().get("steps"));
      CTabFolder tabs = Panels.tabs(area, SWT.TOP);
      steps.stream()
          .flatMap(all -> all.entries().keySet().stream())
          .distinct()
          .forEach(
              step ->
                  Panels.addTab(
                      tabs,
                      step,
                      inside ->
                          page(
                              inside,
                              step,
                              folders,
                              steps.stream().map(all -> all.get(step)).toList())));
      Panels.select(tabs, 0);
    } catch (IOException e) {
      Panels.paragraph(area, "These runs cannot be compared: " + FileFaults.cause(e) + ".");
    }
    return area;
  }

  private static Control page(
      Composite parent, String step, List<ResultFolder> folders, List<Value> entries) {
    Composite page = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(2, 2, 8, 0).spacing(0, 4).applyTo(page);
    List<Differences.Difference> differences = Differences.of(entries.get(0), entries.get(1));
    String changed =
        differences.stream()
            .filter(Differences.Difference::isSetting)
            .limit(12)
            .map(
                one ->
                    one.path()
                        + (one.second() == Value.NONE
                            ? " is gone"
                            : one.first() == Value.NONE
                                ? " is new"
                                : " from "
                                    + Wording.of(one.first())
                                    + " to "
                                    + Wording.of(one.second())))
            .collect(Collectors.joining(", "));
    Panels.paragraph(
            page,
            entries.contains(Value.NONE)
                ? "Only one of the runs has this step."
                : changed.isEmpty()
                    ? "The parameters and initial values are the same."
                    : "Changed: " + changed + ".")
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    for (int k = 0; k < 2; k++) {
      Panels.paragraph(
          page,
          NAMES.get(k)
              + ": "
              + entries.get(k).get("summary").text()
              + entries.get(k).get("error").text());
    }
    CTabFolder tabs = Panels.tabs(page, SWT.BOTTOM);
    entries.get(0).get("charts").items().stream()
        .filter(entries.get(1).get("charts").items()::contains)
        .map(Value::text)
        .forEach(
            name ->
                Panels.addTab(
                    tabs, StepPage.title(name), inside -> charts(inside, folders, step, name)));
    Panels.addTab(tabs, "Differences", inside -> table(inside, differences));
    Panels.select(tabs, 0);
    return page;
  }

  /** Charts that cannot be laid over each other stand side by side. */
  private static Control charts(
      Composite parent, List<ResultFolder> folders, String step, String name) {
    Composite halves = Panels.plain(parent);
    halves.setLayout(new FillLayout());
    new Latest(Duration.ZERO)
        .submit(
            heartbeat -> {
              try {
                List<Chart> both =
                    List.of(folders.get(0).chart(step, name), folders.get(1).chart(step, name));
                List<Chart> shown =
                    Overlays.of(both.get(0), NAMES.get(0), both.get(1), NAMES.get(1))
                        .map(List::of)
                        .orElse(
                            IntStream.range(0, 2)
                                .mapToObj(k -> titled(both.get(k), NAMES.get(k)))
                                .toList());
                Latest.onScreen(
                    halves,
                    () ->
                        shown.forEach(
                            chart ->
                                ChartPage.create(halves, () -> chart, any -> Optional.empty())
                                    .requestLayout()));
              } catch (IOException e) {
                Latest.onScreen(
                    halves,
                    () ->
                        Panels.label(
                                halves,
                                "These charts cannot be shown: " + FileFaults.cause(e) + ".")
                            .requestLayout());
              }
            });
    return halves;
  }

  private static Chart titled(Chart chart, String name) {
    return new Chart(
        chart.kind(),
        (name + "  " + chart.title()).strip(),
        chart.x(),
        chart.y(),
        chart.z(),
        chart.layers());
  }

  private static Control table(Composite parent, List<Differences.Difference> differences) {
    Table table = Panels.table(parent, SWT.SINGLE, List.of("Name", "A", "B"), 2, 3, 3);
    differences.stream()
        .limit(2000)
        .forEach(
            one ->
                new TableItem(table, SWT.NONE)
                    .setText(
                        new String[] {
                          one.path(), Wording.of(one.first()), Wording.of(one.second())
                        }));
    return table;
  }
}
