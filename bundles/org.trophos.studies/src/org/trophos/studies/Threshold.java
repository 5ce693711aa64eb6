package org.trophos.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.Variation;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.studies.points.Campaign;
import org.trophos.studies.points.Lattice;

/** The analysis {@code threshold}: the value at which the outcome of another analysis changes. */
public final class Threshold implements Analysis {
  static final String UNDECIDED = "undecided";

  private static final Argument<Argument.Ranges> VARY =
      Argument.ranges("vary", "One parameter or initial value with its range, as {c: [0, 1]}.");
  private static final Argument<String> OF =
      Argument.text("of", "The part of the answer that is watched.").withDefault(Tally.OUTCOME);
  private static final Argument<Double> LEVEL =
      Argument.number("level", "If that part is a number, the level that it crosses.").optional();
  private static final Argument<Double> TOLERANCE =
      Argument.number("tolerance", "The relative width to which the value is narrowed.")
          .within(1e-15, 0.1)
          .withDefault("1e-9");
  private static final Argument<Integer> SCAN =
      Argument.integer("scan", "The number of values that are tried first, to find every change.")
          .within(2, 1e5)
          .withDefault("17");

  @Override
  public List<Argument<?>> arguments() {
    return List.of(VARY, Sweep.RUN, OF, Reading.IS, LEVEL, TOLERANCE, SCAN);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.values());
  }

  private static Lattice scan(Request request) {
    Argument.Range range = request.get(VARY).all().get(0);
    boolean spansDecades = range.from() > 0 && range.to() >= 1000 * range.from();
    return new Lattice(
        List.of(
            new Variation(
                range.name(),
                List.of(range.from(), range.to()),
                false,
                request.get(SCAN),
                spansDecades,
                range.place())));
  }

  @Override
  public void check(Request request) throws InputException {
    List<Argument.Range> ranges = request.get(VARY).all();
    if (ranges.size() != 1 || !Double.isFinite(ranges.get(0).to() - ranges.get(0).from())) {
      throw new InputException(
          request.place(VARY),
          "'vary' takes one name with a finite range, as in {c: [0, 1]}. For a curve of thresholds,"
              + " put this step under a sweep's 'run'.");
    }
    if (request.find(LEVEL).isPresent() && request.find(Reading.IS).isPresent()) {
      throw new InputException(
          request.place(LEVEL), "'level' is for a number and 'is' for a word. Remove one.");
    }
    Campaign.check(scan(request), request.get(Sweep.RUN));
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Lattice scan = scan(request);
    String name = scan.names().get(0);
    Soundings soundings =
        new Soundings(
            request.get(Sweep.RUN),
            name,
            new Reading(request.get(OF), request.find(Reading.IS)),
            request.find(LEVEL),
            output);
    List<Change> changes = new Search(soundings, scan.values(0), request.get(TOLERANCE)).changes();
    soundings.report(scan.variations().get(0), changes);
    if (changes.isEmpty()) {
      throw soundings.noChange(scan.values(0));
    }
    Change first = changes.stream().filter(Change::isDecided).findFirst().orElse(changes.get(0));
    List<String> warnings = new ArrayList<>();
    if (changes.size() > 1) {
      warnings.add(
          "There are "
              + changes.size()
              + " changes in this range, at "
              + changes.stream()
                  .limit(8)
                  .map(one -> Numbers.rounded(one.value(), 6))
                  .collect(Collectors.joining(", "))
              + (changes.size() > 8 ? " and more" : "")
              + "; 'changes' lists them. Narrow the range, or give 'is', to pick another.");
    }
    if (first.isBlurred()) {
      warnings.add(
          "Between "
              + Numbers.brief(first.low())
              + " and "
              + Numbers.brief(first.high())
              + " the runs are undecided or fail, so the value is only the middle of that band.");
    } else if (!first.isDecided()) {
      warnings.add(
          "On one side the runs are undecided or fail, so the value may depend on their length.");
    }
    return new Answer(
        "At "
            + name
            + " = "
            + Numbers.rounded(first.value(), first.digits())
            + " ± "
            + Numbers.rounded(first.error(), 1)
            + " "
            + (request.get(OF).equals(Tally.OUTCOME) ? "the outcome" : request.get(OF))
            + " changes from "
            + first.below()
            + " to "
            + first.above()
            + ".",
        first
            .fields()
            .with("changes", Value.items(changes, Change::fields))
            .with("runs", new Value.Whole(soundings.runs())),
        warnings);
  }
}
