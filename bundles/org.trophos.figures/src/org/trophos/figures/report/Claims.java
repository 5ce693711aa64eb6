package org.trophos.figures.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Claim;
import org.trophos.core.internal.experiment.Expectation;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.results.Wording;

/** The published claims of some runs, each beside what was computed. */
final class Claims {
  private static final String NOT_COMPUTED = "not-computed";
  private static final List<String> ORDER =
      Stream.concat(
              Stream.of(NOT_COMPUTED), Stream.of(Claim.Verdict.values()).map(Claim.Verdict::word))
          .toList();

  private record Row(String anchor, String where, String what, Claim claim, Value stored) {
    String verdict() {
      return stored == Value.NONE ? NOT_COMPUTED : stored.get("verdict").text();
    }
  }

  private final List<Row> rows = new ArrayList<>();

  Claims(List<Report.Run> runs) {
    for (Report.Run run : runs) {
      for (Step step : run.experiment().steps()) {
        List<Value> stored =
            run.result().get("steps").get(step.name().text()).get("expectations").items();
        for (int k = 0; k < step.expectations().size(); k++) {
          Expectation expectation = step.expectations().get(k);
          Value judged = k < stored.size() ? stored.get(k) : Value.NONE;
          expectation
              .claim()
              .ifPresent(
                  claim ->
                      rows.add(
                          new Row(
                              StepSection.anchor(run, step),
                              run.experiment().name() + " › " + step.name().text(),
                              expectation.path(),
                              claim,
                              judged)));
        }
      }
    }
    rows.sort(Comparator.comparing(row -> ORDER.indexOf(row.verdict())));
  }

  String tally() {
    return rows.isEmpty()
        ? "No published claim is recorded."
        : "Published claims: "
            + ORDER.stream()
                .filter(verdict -> !verdict.equals(NOT_COMPUTED) || count(verdict) > 0)
                .map(
                    verdict ->
                        count(verdict)
                            + " "
                            + verdict
                                .replace("not-", "not ")
                                .replaceFirst("(?<=agree|differ)s", count(verdict) == 1 ? "s" : ""))
                .collect(Collectors.joining(", ", "", "."));
  }

  private long count(String verdict) {
    return rows.stream().filter(row -> row.verdict().equals(verdict)).count();
  }

  Html table() {
    return rows.isEmpty()
        ? Html.NOTHING
        : Html.table(
            "claims",
            List.of("Source", "Quantity", "Printed", "Computed", "Verdict", "Remark"),
            rows.stream().map(Claims::row));
  }

  private static Html row(Row row) {
    return Html.tag(
        "tr",
        Html.tag("td", row.claim.source()),
        Html.tag(
            "td",
            Html.tag("code", row.what.replaceFirst("^=\\s*", "")),
            Html.tag(
                "div.quiet",
                Html.tag("a", Map.of("href", "#" + row.anchor), Html.text(row.where)))),
        Html.tag("td", row.claim.printed().text()),
        Html.tag(
            "td",
            row.stored == Value.NONE
                ? "The step failed."
                : Wording.of(row.stored.get("found"), StepSection.DIGITS)),
        Html.tag(
            "td",
            Html.tag("span." + row.verdict(), row.verdict().replace("not-", "not ")),
            Html.text(row.stored.get("stated").holds() ? " †" : "")),
        Html.tag("td", row.claim.remark()));
  }
}
