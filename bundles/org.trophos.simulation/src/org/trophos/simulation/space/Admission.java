package org.trophos.simulation.space;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Request;
import org.trophos.core.space.Grid;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Supplied;
import org.trophos.spatial.cells.Cells;
import org.trophos.spatial.cells.Domain;
import org.trophos.spatial.cells.Reactions;
import org.trophos.spatial.march.ControlledMarch;
import org.trophos.spatial.march.FixedMarch;

/** Refuses a run in space that cannot be made, before anything is computed. */
public final class Admission {
  /**
   * The part of the heap that the grid may fill; a collector cannot give large arrays all of it.
   */
  private static final double HEAP_SHARE = 0.8;

  /** A state is one array. */
  private static final double MOST_NUMBERS = 2e9;

  /** NetCDF's classic format holds less than 4 GB of a variable in a frame. */
  private static final double MOST_CELLS = 2.5e8;

  private static final double MOST_FIXED_STEPS = 1e12;

  /**
   * Settings on a larger grid are tried when the run starts, since an editor checks as one types.
   */
  private static final int MOST_TRIED = 100_000;

  private Admission() {}

  /** Refuses the arguments of a run in space in a step that has none. */
  public static void refuseWithoutSpace(Request request) throws InputException {
    InputException.throwIfAny(
        Plan.IN_SPACE.stream()
            .filter(argument -> request.find(argument).isPresent())
            .map(
                argument ->
                    new Problem(
                        request.place(argument),
                        "'"
                            + argument.name()
                            + "' is for a run in space. Add 'space', as in 'space: {s: [0, pi]}',"
                            + " or remove it."))
            .toList());
  }

  public static void check(Plan plan) throws InputException {
    checkShape(plan);
    checkScheme(plan);
    Request request = plan.request();
    for (Feature feature : Feature.values()) {
      if (feature.isIn(request.model())) {
        throw new InputException(
            request.place(Plan.SPACE),
            "a run in space cannot handle the model's "
                + feature.name().toLowerCase(Locale.ROOT)
                + ". Switch that off with a parameter of 0, or remove 'space'.");
      }
    }
    InputException.throwIfAny(
        request.model().settings().stream()
            .flatMap(setting -> lack(setting, plan).stream())
            .toList());
    Domain domain = plan.domain();
    if (new Reactions(domain).nestMovement() && !Cells.hasPlainBoundary(domain)) {
      throw new InputException(
          request.place(Plan.BOUNDARY),
          "movement within movement, as in lap(lap(u)), needs zero-flux or periodic edges, the same"
              + " for all variables.");
    }
    checkMemory(plan, domain);
    if (domain.grid().cells() <= MOST_TRIED) {
      checkValues(plan);
    }
  }

  public static void checkValues(Plan plan) throws InputException {
    plan.domain().checkSettings();
    plan.domain().checkBoundary(plan.request().place(Plan.BOUNDARY));
  }

  private static Optional<Problem> lack(Model.Setting setting, Plan plan) {
    if (setting.value() == null) {
      return Optional.of(setting.lackOfValue());
    }
    return setting.supplied().stream()
        .filter(
            one -> one.kind() == Supplied.Kind.AXIS && !plan.grid().names().contains(one.name()))
        .findFirst()
        .map(
            axis ->
                new Problem(
                    setting.place(),
                    "'"
                        + setting.name()
                        + "' depends on "
                        + axis
                        + ", and the step's space has no axis of that name."));
  }

  private static void checkShape(Plan plan) throws InputException {
    Request request = plan.request();
    List<Argument.Range> axes = plan.axes();
    if (axes.isEmpty()
        || axes.size() > 2
        || axes.stream().anyMatch(axis -> !Double.isFinite(axis.to() - axis.from()))) {
      throw new InputException(
          request.place(Plan.SPACE),
          "'space' takes one or two axes of finite length, as in {s: [0, pi]}.");
    }
    int counts = request.find(Plan.CELLS).map(cells -> cells.all().size()).orElse(1);
    if (counts != 1 && counts != axes.size()) {
      throw new InputException(
          request.place(Plan.CELLS),
          "'cells' takes one number, or one for each axis, and there "
              + (axes.size() == 1 ? "is one axis." : "are two axes."));
    }
    for (double[] probe : plan.probes()) {
      for (int k = 0; k < probe.length; k++) {
        if (probe[k] < axes.get(k).from() || probe[k] > axes.get(k).to()) {
          throw new InputException(
              request.place(Plan.PROBES),
              "the probe at "
                  + axes.get(k).name()
                  + " = "
                  + Numbers.brief(probe[k])
                  + " is outside the space.");
        }
      }
    }
  }

  private static void checkScheme(Plan plan) throws InputException {
    Request request = plan.request();
    Optional<Double> step = request.find(Plan.STEP);
    if (plan.hasFixedSteps() != step.isPresent()) {
      throw new InputException(
          request.place(step.isPresent() ? Plan.STEP : Plan.SCHEME),
          "'scheme' and 'step' go together, as in 'scheme: euler, step: 0.005'.");
    }
    if (step.isPresent() && plan.tolerance().isPresent()) {
      throw new InputException(
          request.place(Plan.STEP), "fixed steps have no 'tolerance'. Remove one of the two.");
    }
    if (step.isPresent() && plan.until() / step.get() > MOST_FIXED_STEPS) {
      throw new InputException(
          request.place(Plan.STEP),
          "this would take "
              + Numbers.rounded(plan.until() / step.get(), 2)
              + " steps, and the limit is 1e12. Make 'step' longer.");
    }
  }

  public static void checkMemory(Plan plan, Domain domain) throws InputException {
    Grid grid = domain.grid();
    double padded = (grid.columns() + 2.0) * (grid.isPlane() ? grid.rows() + 2.0 : 1);
    int extra = Cells.extraPlanes(domain);
    double needed =
        Double.BYTES
            * padded
            * (domain.species()
                    * (plan.hasFixedSteps() ? FixedMarch.STATES : ControlledMarch.STATES)
                + extra);
    double heap = Runtime.getRuntime().maxMemory();
    String opening =
        GridAdvice.size(grid.axes().stream().mapToDouble(Grid.Division::cells).toArray())
            + " cells need "
            + bytes(needed)
            + " of memory";
    Place place = plan.request().place(Plan.CELLS);
    if (padded > MOST_CELLS || padded * Math.max(extra, domain.species()) > MOST_NUMBERS) {
      throw new InputException(
          place,
          opening + ", and the limits are 2.5e8 cells and 2e9 values in a state. Use fewer cells.");
    }
    if (needed > HEAP_SHARE * heap) {
      throw new InputException(
          place,
          opening
              + ", and Java's heap of "
              + bytes(heap)
              + " has room for "
              + bytes(HEAP_SHARE * heap)
              + ". Use fewer cells, or allow more with TROPHOS_JAVA_OPTIONS=-Xmx"
              + (long) Math.ceil(needed / HEAP_SHARE / 1e9)
              + "g.");
    }
  }

  static void checkDisk(Plan plan, long room) throws AnalysisFailure {
    double frames = 1 + Math.ceil(plan.until() / plan.frameSpacing(plan.until()) - 1e-9);
    if (frames * plan.frameBytes() > room) {
      throw new AnalysisFailure(
          Numbers.brief(frames)
              + " frames of "
              + bytes(plan.frameBytes())
              + " need "
              + bytes(frames * plan.frameBytes())
              + ", and the disk has "
              + bytes(room)
              + " free. Ask for fewer with 'frames'.");
    }
  }

  private static String bytes(double count) {
    int thousands = (int) Math.max(0, Math.min(4, Math.log10(count) / 3));
    return Numbers.rounded(count / Math.pow(1000, thousands), 3)
        + " "
        + List.of("bytes", "kB", "MB", "GB", "TB").get(thousands);
  }
}
