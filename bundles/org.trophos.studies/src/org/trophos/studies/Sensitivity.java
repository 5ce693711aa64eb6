package org.trophos.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.Variation;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.studies.maps.Gallery;
import org.trophos.studies.points.Campaign;
import org.trophos.studies.points.Conditions;
import org.trophos.studies.points.Design;
import org.trophos.studies.points.Hypercube;
import org.trophos.studies.points.RadialSample;
import org.trophos.studies.points.SweepTable;

/**
 * The analysis {@code sensitivity}: which parameters matter to one number in the answer of another
 * analysis.
 */
public final class Sensitivity implements Analysis {
  private static final String SOBOL = "sobol";

  private static final Argument<Variation.Several> VARY =
      Argument.variations(
          "vary",
          "Parameters and initial values with their ranges, as {a: [0, 1], b: {from: 0.01, to: 1,"
              + " scale: log}}.");
  private static final Argument<String> OF =
      Argument.text("of", "The part of the answer that is explained, as pest.mean.");
  private static final Argument<String> METHOD =
      Argument.choice(
              "method",
              "rank for rank correlations, which suit monotone effects; sobol for shares of the"
                  + " variance.",
              List.of("rank", SOBOL))
          .withDefault("rank");
  private static final Argument<Integer> SAMPLES =
      Argument.integer(
              "samples",
              "The size of the sample. Sobol indices take this many runs for each parameter, and"
                  + " twice more.")
          .within(8, 1e6)
          .withDefault("1024");

  /**
   * Hipparchus's Sobol sequence has 1000 dimensions, and a partial correlation takes a matrix of
   * them all.
   */
  private static final int MOST_VARIED = 500;

  @Override
  public List<Argument<?>> arguments() {
    return List.of(VARY, Sweep.RUN, OF, Reading.IS, METHOD, SAMPLES, Sweep.SEED);
  }

  @Override
  public Set<Feature> handles() {
    return Set.of(Feature.values());
  }

  @Override
  public boolean isDivisible() {
    return true;
  }

  private static Design design(Request request) {
    return request.get(METHOD).equals(SOBOL)
        ? new RadialSample(request.get(VARY).all(), request.get(SAMPLES), request.get(Sweep.SEED))
        : new Hypercube(request.get(VARY).all(), request.get(SAMPLES), request.get(Sweep.SEED));
  }

  @Override
  public void check(Request request) throws InputException {
    List<Variation> variations = request.get(VARY).all();
    if (variations.isEmpty() || variations.size() > MOST_VARIED) {
      throw new InputException(
          request.place(VARY),
          "'vary' takes from 1 to " + MOST_VARIED + " names with their ranges, as in {a: [0, 1]}.");
    }
    Design.requireRanges(variations);
    Design.requireRoom(
        request.get(SAMPLES) * (request.get(METHOD).equals(SOBOL) ? variations.size() + 2.0 : 1),
        request.place(SAMPLES));
    Campaign.check(design(request), request.get(Sweep.RUN));
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Design design = design(request);
    Inquiry inquiry = request.get(Sweep.RUN);
    Conditions conditions = new Conditions(inquiry.model(), design.names());
    SweepTable table = new SweepTable(design, conditions, output, "sweep");
    Tally tally = new Tally(design, conditions);
    Reading reading = new Reading(request.get(OF), request.find(Reading.IS));
    Gallery gallery = new Gallery(design, Optional.of(List.of(reading.path())));
    double[] results = new double[design.count()];
    int resumed =
        Campaign.run(
            design,
            inquiry,
            request.threads(),
            output,
            table,
            (index, row) -> {
              Value cell = reading.of(row);
              if (cell instanceof Value.Text && reading.wanted().isEmpty()) {
                throw new AnalysisFailure(
                    "'"
                        + reading.path()
                        + "' is a word. Add 'is: "
                        + cell.text()
                        + "' to ask what makes it that word.");
              }
              results[index] = cell instanceof Value.Flag ? cell.holds() ? 1 : 0 : cell.asDouble();
              tally.add(index, row);
              gallery.add(index, row);
            });
    if (!output.share().equals(Output.Share.WHOLE)) {
      return Sweep.SHARE_DONE;
    }
    tally.requireSuccess();
    double[] known = DoubleStream.of(results).filter(Double::isFinite).toArray();
    if (known.length == 0) {
      throw reading.missing(inquiry.analysis(), table.columns());
    }
    if (!Gallery.varies(known)) {
      throw new AnalysisFailure(
          "'"
              + reading.path()
              + "' is the same at every point, so nothing in these ranges matters to it.");
    }
    List<String> warnings = new ArrayList<>(tally.warnings());
    if (known.length < results.length) {
      warnings.add(
          (results.length - known.length)
              + " of the points have no value and are left out, so the figures describe the rest"
              + " only.");
    }
    Indices indices =
        request.get(METHOD).equals(SOBOL)
            ? SobolIndices.of(design, results, request.get(Sweep.SEED))
            : RankCorrelations.of(design, results, warnings);
    indices.report(output, reading.path());
    if (output.isKept()) {
      gallery.charts(List.of()).forEach(output::chart);
    }
    return new Answer(
        indices.summary(reading.path() + reading.wanted().map(word -> " being " + word).orElse("")),
        indices.fields().withAll(tally.fields(resumed)),
        warnings);
  }
}
