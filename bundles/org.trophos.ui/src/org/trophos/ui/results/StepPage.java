package org.trophos.ui.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.Value;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Wording;
import org.trophos.ui.parts.Panels;

/** One step of a result: its answer in words, and below it the charts and the details. */
record StepPage(ResultFolder folder, String step, Value entry) {
  /** More remarks than this would crowd out the chart; the details have them all. */
  private static final int MOST_REMARKS = 4;

  Control create(Composite parent) {
    Composite page = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(2, 2, 8, 0).spacing(0, 4).applyTo(page);
    boolean failed = entry.get("error") != Value.NONE;
    Panels.paragraph(
            page, failed ? "No answer: " + entry.get("error").text() : entry.get("summary").text())
        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    remarks().limit(MOST_REMARKS).forEach(remark -> Panels.paragraph(page, remark));

    CTabFolder tabs = Panels.tabs(page, SWT.BOTTOM);
    for (Value film : entry.get("fields").items()) {
      Panels.addTab(
          tabs, title(film.text()), inside -> player(inside, folder, step, film.text(), false));
    }
    for (Value chart : entry.get("charts").items()) {
      Panels.addTab(
          tabs,
          title(chart.text()),
          inside ->
              ChartPage.create(
                  inside,
                  () -> folder.chart(step, chart.text()),
                  read -> Optional.of(new Drill(folder, step, entry, read))));
    }
    Panels.addTab(tabs, "Details", inside -> Details.create(inside, entry));
    Panels.select(tabs, 0);
    return page;
  }

  static Control player(
      Composite parent, ResultFolder folder, String step, String film, boolean isLive) {
    try {
      return new Player(parent, folder.film(step, film), isLive).control();
    } catch (IllegalArgumentException e) {
      return Panels.paragraph(parent, "These frames cannot be shown: " + e.getMessage() + ".");
    }
  }

  private Stream<String> remarks() {
    List<Value> verdicts = entry.get("expectations").items();
    List<String> unmet =
        verdicts.stream()
            .filter(verdict -> !verdict.get("met").holds())
            .map(verdict -> "Not as expected. " + Wording.ofVerdict(verdict))
            .toList();
    Stream<String> standing =
        Stream.of(
                conditions(true, "Conditions that hold: "),
                conditions(false, "Conditions that do not: "),
                verdicts.isEmpty() || !unmet.isEmpty() ? "" : "All expectations are met.")
            .filter(sentence -> !sentence.isEmpty());
    return Stream.of(
            unmet.stream(),
            entry.get("warnings").items().stream().map(Value::text),
            Stream.of(standing.collect(Collectors.joining(" "))))
        .flatMap(Function.identity())
        .filter(remark -> !remark.isEmpty());
  }

  private String conditions(boolean holding, String opening) {
    Value all = entry.get("conditions");
    List<String> names =
        // A condition that a sweep varies is true at some points and false at others.
        all.entries().keySet().stream()
            .filter(
                name ->
                    all.get(name).holds() == holding && entry.get("where").get(name) == Value.NONE)
            .toList();
    return names.isEmpty() ? "" : opening + String.join(", ", names) + ".";
  }

  static String title(String name) {
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }
}
