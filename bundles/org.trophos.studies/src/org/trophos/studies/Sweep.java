package org.trophos.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.core.Variation;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.studies.maps.Gallery;
import org.trophos.studies.points.Campaign;
import org.trophos.studies.points.Conditions;
import org.trophos.studies.points.Design;
import org.trophos.studies.points.Hypercube;
import org.trophos.studies.points.Lattice;
import org.trophos.studies.points.Row;
import org.trophos.studies.points.SweepTable;

/** The analysis {@code sweep}: another analysis at every point of a grid, a list or a sample. */
public final class Sweep implements Analysis {
  private static final Argument<Variation.Several> VARY =
      Argument.variations(
          "vary",
          "Parameters and initial values, as {c: {from: 0, to: 1, count: 50}, y: [1, 2, 5]}. A"
              + " range may have 'scale: log'.");
  static final Argument<Inquiry> RUN =
      Argument.inquiry(
          "run",
          "The analysis with its arguments, as {analysis: simulate, until: 100}.",
          List.of());
  private static final Argument<Integer> SAMPLES =
      Argument.integer(
              "samples",
              "The number of points of a Latin hypercube over the ranges, in place of a grid.")
          .within(1, Design.MOST_POINTS)
          .optional();
  static final Argument<Integer> SEED =
      Argument.integer("seed", "Decides the draws of the sample.").withDefault("1");
  private static final Argument<Argument.Words> SHOW =
      Argument.words(
              "show",
              "The columns that are drawn. Default: the outcome, and the first few numbers that"
                  + " vary.")
          .optional();
  private static final Argument<Inquiry> OVERLAY =
      Argument.inquiry(
              "overlay",
              "An analysis whose curves are laid over the map, as bifurcation or {analysis:"
                  + " bifurcation, cycles: true}.",
              List.of("vary"))
          .optional();
  private static final Argument<Argument.Words> BOUNDARIES =
      Argument.words(
              "boundaries",
              "The conditions whose boundaries are drawn. Default: all that cross the map.")
          .optional();

  /** The answer of a share, which nobody reads. */
  static final Answer SHARE_DONE =
      new Answer("This share of the points is done.", Value.Fields.EMPTY, List.of());

  @Override
  public List<Argument<?>> arguments() {
    return List.of(VARY, RUN, SAMPLES, SEED, SHOW, OVERLAY, BOUNDARIES);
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
    List<Variation> variations = request.get(VARY).all();
    Optional<Integer> samples = request.find(SAMPLES);
    return samples.isPresent()
        ? new Hypercube(variations, samples.get(), request.get(SEED))
        : new Lattice(variations);
  }

  @Override
  public void check(Request request) throws InputException {
    List<Variation> variations = request.get(VARY).all();
    if (variations.isEmpty()) {
      throw new InputException(
          request.place(VARY),
          "'vary' names nothing. Write it as {c: {from: 0, to: 1, count: 50}}.");
    }
    if (request.find(SAMPLES).isPresent()) {
      Design.requireRanges(variations);
    } else {
      Lattice.check(variations, request.place(VARY));
    }
    List<String> known = request.model().conditions().stream().map(Model.Formula::name).toList();
    for (String name : request.find(BOUNDARIES).map(Argument.Words::all).orElse(List.of())) {
      if (known.stream().noneMatch(condition -> Row.isSpelling(name, condition))) {
        throw new InputException(
            request.place(BOUNDARIES),
            "the model has no condition '"
                + name
                + "'."
                + Names.suggest(name, known, "Declare it, or remove it here."));
      }
    }
    Design design = design(request);
    Campaign.check(design, request.get(RUN));
    if (request.find(OVERLAY).isPresent()) {
      Overlay.check(request.get(OVERLAY), request.get(RUN), design, request.place(OVERLAY));
    }
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Design design = design(request);
    Conditions conditions = new Conditions(request.get(RUN).model(), design.names());
    Optional<List<String>> shown = request.find(SHOW).map(Argument.Words::all);
    SweepTable table = new SweepTable(design, conditions, output, "sweep");
    Tally tally = new Tally(design, conditions);
    Gallery gallery = new Gallery(design, shown);
    int resumed =
        Campaign.run(
            design,
            request.get(RUN),
            request.threads(),
            output,
            table,
            new Campaign.Receiver() {
              @Override
              public void accept(int index, Row row) {
                tally.add(index, row);
                gallery.add(index, row);
              }

              @Override
              public Optional<Supplier<Chart>> preview() {
                return gallery.preview();
              }
            });
    if (!output.share().equals(Output.Share.WHOLE)) {
      return SHARE_DONE;
    }
    tally.requireSuccess();
    List<String> warnings = new ArrayList<>(tally.warnings());
    warnings.addAll(table.warnings());
    for (String name : shown.orElse(List.of())) {
      if (table.columns().stream().noneMatch(column -> Row.isSpelling(name, column))) {
        warnings.add(
            "No answer has '"
                + name
                + "' to show."
                + Names.suggest(name, table.columns(), "The table's header names the columns."));
      }
    }
    if (output.isKept()) {
      List<Layer> marks =
          new ArrayList<>(
              gallery.boundaries(conditions, request.find(BOUNDARIES).map(Argument.Words::all)));
      request
          .find(OVERLAY)
          .ifPresent(overlay -> marks.addAll(Overlay.layers(overlay, design, output, warnings)));
      gallery.charts(marks).forEach(output::chart);
    }
    return new Answer(tally.summary(), tally.fields(resumed), warnings);
  }
}
