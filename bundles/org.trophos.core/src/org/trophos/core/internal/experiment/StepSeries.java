package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Batch;
import org.trophos.core.Inquiry;
import org.trophos.core.Output;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Supplied;
import org.trophos.model.Values;

/** Asks an inner step at many points. Whatever does not depend on the point is worked out once. */
final class StepSeries implements Inquiry.Series {
  /** Arguments of these kinds hold no numbers. */
  private static final Set<Argument.Kind> WORDY =
      EnumSet.of(
          Argument.Kind.FLAG,
          Argument.Kind.TEXT,
          Argument.Kind.SOLVER,
          Argument.Kind.NAMES,
          Argument.Kind.CHOICE,
          Argument.Kind.FILE,
          Argument.Kind.LABELS,
          Argument.Kind.WORDS);

  /** Arguments of these kinds are plain numbers, which depend on nothing but their text. */
  private static final Set<Argument.Kind> NUMERIC =
      EnumSet.of(
          Argument.Kind.NUMBER,
          Argument.Kind.INTEGER,
          Argument.Kind.COUNTS,
          Argument.Kind.INTERVAL,
          Argument.Kind.RANGES,
          Argument.Kind.AXES);

  private final StepInquiry inquiry;
  private final Step step;
  private final Model model;
  private final List<String> names;
  private final int[] positions;
  private final Circumstances alone;
  private final Map<String, Object> constant;

  /** The settings that are varied, or are defined through those that are. */
  private final Set<Expression> moving = new HashSet<>();

  private final boolean canBatch;
  private @Nullable Batched batched;

  /** A batch, if the analysis has one, and the constants at the point where it was made. */
  private record Batched(Optional<Batch> batch, double[] constants) {}

  StepSeries(StepInquiry inquiry, List<String> names) throws InputException {
    this.inquiry = inquiry;
    this.step = inquiry.step();
    this.model = inquiry.model();
    this.names = List.copyOf(names);
    this.alone = inquiry.circumstances().alone();
    this.constant = new HashMap<>(inquiry.known());
    List<Model.Setting> settings = model.settings();
    List<String> all = settings.stream().map(Model.Setting::name).toList();
    this.positions = names.stream().mapToInt(all::indexOf).toArray();
    IntStream.of(positions).forEach(position -> moving.add(model.constantSymbols().get(position)));
    for (Assignment setting : step.settings()) {
      if (names.contains(model.spelling(setting.name().text(), setting.name().place()))) {
        throw new InputException(
            setting.name().place(),
            "'" + setting.name().text() + "' is varied, so it cannot be set here too. Remove one.");
      }
    }
    addDependents();
    boolean areConstant = true;
    for (Argument<?> argument : step.analysis().arguments()) {
      areConstant &= settle(argument);
    }
    // A feature that is idle at one point need not be so at the others.
    this.canBatch =
        areConstant
            && Stream.of(Feature.values()).noneMatch(feature -> feature.isIn(model))
            && IntStream.range(0, all.size())
                .allMatch(k -> settings.get(k).isNumber() || names.contains(all.get(k)));
  }

  private void addDependents() {
    List<Model.Setting> settings = model.settings();
    List<Expression> symbols = model.constantSymbols();
    for (int before = -1; moving.size() > before; ) {
      before = moving.size();
      for (int k = 0; k < settings.size(); k++) {
        Expression value = settings.get(k).value();
        if (value != null && moves(value)) {
          moving.add(symbols.get(k));
        }
      }
    }
  }

  private boolean moves(Expression value) {
    return Graph.has(value, leaf -> moving.contains(leaf) || Supplied.isSteady(leaf));
  }

  private boolean moves(Given given) {
    if (given instanceof Written written) {
      try {
        return moves(written.expression(model, List.of(), ""));
      } catch (InputException notAnExpression) {
        return false;
      }
    }
    return (given instanceof Given.Listed list
            ? list.items()
            : ((Given.Keyed) given).entries().values())
        .stream().anyMatch(this::moves);
  }

  /** Reads the argument if it is the same at every point, and tells whether it is. */
  private boolean settle(Argument<?> argument) throws InputException {
    Optional<Given> written = step.written(argument);
    if (written.isEmpty() || constant.containsKey(argument.name())) {
      return true;
    }
    if (!WORDY.contains(argument.kind())
        && (!NUMERIC.contains(argument.kind()) || moves(written.get()))) {
      return false;
    }
    constant.put(
        argument.name(),
        new ArgumentReader(model, Values.of(model), alone.catalog(), step.axes())
            .read(argument, written.get()));
    return true;
  }

  private Model at(double[] point) throws InputException {
    Model changed = model;
    for (int k = 0; k < point.length; k++) {
      changed = changed.with(names.get(k), Expression.constant(point[k]), step.name().place());
    }
    return changed;
  }

  @Override
  public void check(double[] point) throws InputException {
    inquiry.request(at(point), alone, constant);
  }

  @Override
  public synchronized boolean isBatched() {
    Batched known = batched;
    return known != null && known.batch.isPresent();
  }

  @Override
  public void ask(
      List<double[]> points, ObjIntConsumer<Inquiry.Reply> receiver, Runnable heartbeat) {
    BitSet answered = new BitSet();
    Optional<Batched> quick = quickWay(points);
    if (quick.isPresent()) {
      List<double[]> constants = new ArrayList<>();
      int[] places = new int[points.size()];
      for (int k = 0; k < points.size(); k++) {
        places[constants.size()] = k;
        constantsAt(points.get(k), quick.get().constants).ifPresent(constants::add);
      }
      quick
          .get()
          .batch
          .orElseThrow()
          .answer(
              constants,
              (answer, position) -> {
                answered.set(places[position]);
                receiver.accept(new Inquiry.Reply(Optional.of(answer), ""), places[position]);
              },
              heartbeat);
    }
    for (int k = answered.nextClearBit(0); k < points.size(); k = answered.nextClearBit(k + 1)) {
      heartbeat.run();
      receiver.accept(ask(points.get(k), heartbeat), k);
    }
  }

  /** The batch is made at the first point that the analysis accepts. */
  private synchronized Optional<Batched> quickWay(List<double[]> points) {
    for (int k = 0; canBatch && batched == null && k < points.size(); k++) {
      try {
        StepRequest request = inquiry.request(at(points.get(k)), alone, constant);
        batched = new Batched(step.analysis().batch(request), request.values().constants());
      } catch (InputException refused) {
        continue;
      }
    }
    return Optional.ofNullable(batched).filter(known -> known.batch.isPresent());
  }

  /** Nothing, if the model does not allow the point. */
  private Optional<double[]> constantsAt(double[] point, double[] usual) {
    double[] constants = usual.clone();
    boolean isPlain = moving.size() == point.length;
    for (int k = 0; k < point.length; k++) {
      constants[positions[k]] = point[k];
      isPlain &= point[k] >= 0 || positions[k] < model.parameters().size();
    }
    try {
      return Optional.of(isPlain ? constants : Values.of(at(point)).constants());
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  @Override
  public Inquiry.Reply ask(double[] point, Runnable heartbeat) {
    try {
      StepRequest request = inquiry.request(at(point), alone, constant);
      return new Inquiry.Reply(
          Optional.of(step.analysis().run(request, Output.discarding(heartbeat))), "");
    } catch (InputException e) {
      return new Inquiry.Reply(Optional.empty(), e.problems().get(0).message());
    } catch (CancellationException e) {
      throw e;
    } catch (AnalysisFailure | RuntimeException | LinkageError | VirtualMachineError e) {
      return new Inquiry.Reply(Optional.empty(), step.explain(e));
    }
  }
}
