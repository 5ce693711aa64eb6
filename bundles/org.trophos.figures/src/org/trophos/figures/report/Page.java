package org.trophos.figures.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.results.Status;
import org.trophos.core.internal.results.Wording;
import org.trophos.figures.Figures;
import org.trophos.figures.Palette;
import org.trophos.figures.Typesetter;
import org.trophos.model.Numbers;
import org.trophos.model.print.Typeset;

/**
 * The page of some projects.
 *
 * @param runs for each project, those of its experiments
 */
record Page(List<Project> projects, List<List<Report.Run>> runs) {
  private static final String METHOD =
      "Each verdict says what this computation finds, for the model as it is typeset here. A number"
          + " agrees if the computed value gives its printed digits, or lies within its own"
          + " tolerance of it. A claim is under-specified if the publication leaves open what a"
          + " comparison needs. † marks a verdict that the experiment's author has stated.";

  /** More rows than this are left to the model's source. */
  private static final int MOST_EQUATIONS = 80;

  private static final int SHARPNESS = 2;
  private static final int WHITE = 0xFFFFFF;

  void write(Writer out) throws IOException {
    String title = projects.size() == 1 ? projects.get(0).title() : "Replication report";
    List<Html> parts = new ArrayList<>(List.of(Html.tag("h1", title)));
    Value provenance = runs.get(0).get(0).result().get("provenance");
    parts.add(
        Html.tag(
            "p.quiet",
            "Computed by Trophos "
                + provenance.get("trophos").text()
                + " on "
                + provenance.get("started").text().replaceFirst("T.*", "")
                + "."));
    if (projects.size() > 1) {
      parts.add(
          Html.tag(
              "ul",
              Html.of(
                  IntStream.range(0, projects.size())
                      .mapToObj(
                          k ->
                              Html.tag(
                                  "li",
                                  link("p" + k, projects.get(k).title()),
                                  Html.text(". " + new Claims(runs.get(k)).tally()))))));
    }
    for (int k = 0; k < projects.size(); k++) {
      parts.add(
          projects.size() > 1
              ? Html.tag("h1", Map.of("id", "p" + k), Html.text(projects.get(k).title()))
              : Html.NOTHING);
      parts.add(project(projects.get(k), runs.get(k)));
    }
    Html.write(title, Html.of(parts.stream()), out);
  }

  private static Html link(String anchor, String text) {
    return Html.tag("a", Map.of("href", "#" + anchor), Html.text(text));
  }

  private static Html project(Project project, List<Report.Run> own) throws IOException {
    Claims claims = new Claims(own);
    long failed =
        own.stream()
            .flatMap(run -> run.result().get("steps").entries().values().stream())
            .filter(entry -> !Status.hasSucceeded(entry))
            .count();
    List<Html> parts = new ArrayList<>();
    project.introduction().forEach(paragraph -> parts.add(Html.tag("p", paragraph)));
    parts.add(Html.tag("h2", "Findings"));
    parts.add(Html.tag("p", claims.tally()));
    parts.add(
        failed == 0
            ? Html.NOTHING
            : Html.tag(
                "p.failure",
                "Steps that failed, or did not meet their expectations: " + failed + "."));
    parts.add(
        claims.table() == Html.NOTHING
            ? Html.NOTHING
            : Html.of(claims.table(), Html.tag("p.quiet", METHOD)));
    parts.add(Html.tag("h2", "Models"));
    Set<String> shown = new HashSet<>();
    for (Report.Run run : own) {
      parts.add(
          shown.add(run.experiment().modelSource().digest())
              ? model(run.experiment())
              : Html.NOTHING);
    }
    parts.add(Html.tag("h2", "Experiments"));
    parts.add(
        Html.tag(
            "ul",
            Html.of(
                own.stream()
                    .map(run -> Html.tag("li", link(run.anchor(), run.experiment().title()))))));
    for (Report.Run run : own) {
      parts.add(Html.tag("h3", Map.of("id", run.anchor()), Html.text(run.experiment().title())));
      parts.add(
          source(
              run.experiment().source(),
              ", on " + run.experiment().modelSource().path().getFileName()));
      for (Step step : run.experiment().steps()) {
        parts.add(new StepSection(run, step).html());
      }
    }
    parts.add(provenance(own));
    return Html.of(parts.stream());
  }

  private static Html source(SourceFile file, String more) {
    return Html.tag(
        "details",
        Html.tag("summary", "The text of " + file.path().getFileName() + more),
        Html.tag("pre", file.text().replaceAll("\r\n?", "\n")));
  }

  private static Html model(Experiment experiment) throws IOException {
    List<String> rows = new Typeset(experiment.model()).equations();
    List<Html> equations = new ArrayList<>();
    for (String row : rows.subList(0, Math.min(rows.size(), MOST_EQUATIONS))) {
      String latex = row.replace("&", "");
      Optional<BufferedImage> image = Typesetter.image(latex, SHARPNESS, Palette.LIGHT, WHITE);
      equations.add(
          image.isPresent()
              ? Html.image(
                  "png", Figures.png(image.get()), latex, image.get().getWidth() / SHARPNESS)
              : Html.tag("pre", latex));
    }
    return Html.of(
        Html.tag("h3", String.valueOf(experiment.modelSource().path().getFileName())),
        Html.tag("div.equations", Html.of(equations.stream())),
        rows.size() > MOST_EQUATIONS
            ? Html.tag(
                "p.quiet",
                "The other " + (rows.size() - MOST_EQUATIONS) + " equations are in the text.")
            : Html.NOTHING,
        source(experiment.modelSource(), ""));
  }

  private static Html provenance(List<Report.Run> own) {
    Value first = own.get(0).result().get("provenance");
    Stream<Value> inputs =
        own.stream()
            .map(run -> run.result().get("provenance"))
            .flatMap(
                one ->
                    Stream.concat(
                        Stream.of(one.get("model"), one.get("experiment")),
                        one.get("data").entries().values().stream()))
            .distinct();
    double seconds =
        own.stream()
            .flatMap(run -> run.result().get("steps").entries().values().stream())
            .mapToDouble(entry -> entry.get("seconds").asDouble())
            .sum();
    return Html.of(
        Html.tag("h2", "Provenance"),
        Html.tag(
            "p",
            "Trophos "
                + first.get("trophos").text()
                + " with Java "
                + first.get("java").text()
                + " on "
                + first.get("system").text()
                + ", started at "
                + first.get("started").text()
                + ". The steps took "
                + Numbers.rounded(seconds, 3)
                + " s. Threads: "
                + Wording.of(first.get("threads"))
                + "."
                + (first.get("plugins").entries().isEmpty()
                    ? ""
                    : " Plug-ins: " + Wording.of(first.get("plugins")) + ".")),
        Html.table(
            "provenance",
            List.of("File", "SHA-256"),
            inputs.map(
                file ->
                    Html.tag(
                        "tr",
                        Html.tag("td", file.get("file").text()),
                        Html.tag("td", Html.tag("code", file.get("sha256").text()))))));
  }
}
