package org.trophos.figures.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.results.Wording;
import org.trophos.figures.Figures;
import org.trophos.figures.Viewpoint;

/** A step on the page: its answer, its figures, and how it met its expectations. */
record StepSection(Report.Run run, Step step) {
  static final int DIGITS = 9;

  static String anchor(Report.Run run, Step step) {
    return run.anchor() + "-" + (run.experiment().steps().indexOf(step) + 1);
  }

  Html html() throws IOException {
    Value entry = run.result().get("steps").get(step.name().text());
    List<Html> figures = new ArrayList<>();
    for (Value chart : entry.get("charts").items()) {
      figures.add(figure(run.folder().chart(step.name().text(), chart.text())));
    }
    List<Value> checks =
        entry.get("expectations").items().stream()
            .filter(one -> one.get("expected") != Value.NONE)
            .toList();
    Stream<Value> unmet =
        entry.get("expectations").items().stream().filter(one -> !one.get("met").holds());
    return Html.of(
        Html.tag(
            "h4",
            Map.of("id", anchor(run, step)),
            Html.text(step.name().text() + " "),
            Html.tag("span.quiet", step.analysisId())),
        entry.get("error") == Value.NONE
            ? Html.tag("p", entry.get("summary").text())
            : Html.tag("p.failure", "No answer: " + entry.get("error").text()),
        Html.of(
            entry.get("warnings").items().stream()
                .map(warning -> Html.tag("p.note", warning.text()))),
        Html.of(
            unmet.map(one -> Html.tag("p.failure", "Not as expected. " + Wording.ofVerdict(one)))),
        Html.tag("div.figures", Html.of(figures.stream())),
        Html.tag(
            "details",
            Html.tag(
                "summary",
                "Settings"
                    + (checks.isEmpty()
                        ? ""
                        : ", and "
                            + checks.size()
                            + (checks.size() == 1 ? " expected value" : " expected values"))),
            Html.tag("p.quiet", Wording.of(entry.get("settings"), DIGITS)),
            checks.isEmpty()
                ? Html.NOTHING
                : Html.table(
                    "checks",
                    List.of("Quantity", "Expected", "Computed", "Met"),
                    checks.stream().map(StepSection::check))));
  }

  private static Html check(Value one) {
    return Html.tag(
        "tr",
        Html.tag("td", Html.tag("code", one.get("what").text())),
        Html.tag("td", one.get("expected").text()),
        Html.tag("td", Wording.of(one.get("found"))),
        Html.tag("td", one.get("met").holds() ? "yes" : "no"));
  }

  /** A drawing stays sharp at any size, but one of very many points is smaller as pixels. */
  private static Html figure(Chart chart) throws IOException {
    byte[] drawing = Figures.svg(chart, Viewpoint.USUAL).getBytes(StandardCharsets.UTF_8);
    byte[] pixels = drawing.length < 1 << 16 ? drawing : Figures.png(chart, Viewpoint.USUAL);
    return pixels.length < drawing.length
        ? Html.image("png", pixels, chart.title(), Figures.WIDTH)
        : Html.image("svg+xml", drawing, chart.title(), Figures.WIDTH);
  }
}
