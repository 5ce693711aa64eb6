package org.trophos.core.internal.registry;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.trophos.core.Analysis;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.core.Batch;
import org.trophos.core.Output;
import org.trophos.core.Request;
import org.trophos.model.Feature;
import org.trophos.model.InputException;

/**
 * An analysis that runs an add-on's code. If that throws or hangs, only the step fails, and names
 * the add-on.
 */
final class WatchedAnalysis implements Analysis {
  private final Analysis inner;
  private final Contribution<?> owner;
  private final List<Argument<?>> arguments;
  private final Set<Feature> features;
  private final boolean isDivisible;

  /** Once it has hung, a sweep does not wait for it again at each point. */
  private volatile boolean hasHung;

  private WatchedAnalysis(Analysis inner, Contribution<?> owner) {
    this.inner = inner;
    this.owner = owner;
    this.arguments = List.copyOf(inner.arguments());
    this.features = Set.copyOf(inner.handles());
    this.isDivisible = inner.isDivisible();
  }

  static Analysis of(Analysis inner, Contribution<?> owner) throws InputException {
    try {
      return Watch.briefly(owner, () -> new WatchedAnalysis(inner, owner));
    } catch (AnalysisFailure e) {
      return new BrokenAnalysis(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public List<Argument<?>> arguments() {
    return arguments;
  }

  @Override
  public Set<Feature> handles() {
    return features;
  }

  @Override
  public boolean isDivisible() {
    return isDivisible;
  }

  @Override
  public void check(Request request) throws InputException {
    try {
      Watch.briefly(owner, () -> checked(request));
    } catch (AnalysisFailure shownWhenItRuns) {
      return;
    }
  }

  private Request checked(Request request) throws InputException {
    inner.check(request);
    return request;
  }

  @Override
  public Answer run(Request request, Output output) throws AnalysisFailure {
    Watch watch = new Watch(owner);
    if (hasHung) {
      throw watch.silence();
    }
    Relay relay = new Relay(watch, output);
    try {
      Watch.briefly(owner, () -> checked(request));
      return watch.await(() -> inner.run(request, relay.of(Output.class, output)), relay::beat);
    } catch (InputException e) {
      throw new AnalysisFailure(String.valueOf(e.getMessage()));
    } catch (AnalysisFailure e) {
      hasHung |= watch.isAbandoned();
      throw e;
    }
  }

  /** Where the quick way fails, the points are run one by one, and tell their own reasons. */
  @Override
  public Optional<Batch> batch(Request request) {
    try {
      return Watch.briefly(owner, () -> inner.batch(request)).map(this::watched);
    } catch (InputException | AnalysisFailure e) {
      return Optional.empty();
    }
  }

  private Batch watched(Batch batch) {
    return (points, receiver, heartbeat) -> {
      Watch watch = new Watch(owner);
      Map<Integer, Answer> answers = new ConcurrentHashMap<>();
      try {
        if (!hasHung) {
          watch
              .await(
                  () -> {
                    batch.answer(
                        points, (answer, position) -> answers.put(position, answer), watch::sign);
                    return answers;
                  },
                  heartbeat)
              .forEach((position, answer) -> receiver.accept(answer, position));
        }
      } catch (InputException | AnalysisFailure e) {
        hasHung |= watch.isAbandoned();
      }
    };
  }

  /** Passes calls on to the output one at a time, and takes each as a sign of life. */
  private static final class Relay {
    private final Watch watch;
    private final Output output;
    private final ReentrantLock turn = new ReentrantLock();
    private double fraction;

    Relay(Watch watch, Output output) {
      this.watch = watch;
      this.output = output;
    }

    /** Lets a cancel through while the plug-in is silent. */
    void beat() {
      if (turn.tryLock()) {
        try {
          output.progress(fraction);
        } finally {
          turn.unlock();
        }
      }
    }

    <T> T of(Class<T> type, T target) {
      return type.cast(
          Proxy.newProxyInstance(
              Output.class.getClassLoader(),
              new Class<?>[] {type},
              (proxy, method, values) -> {
                turn.lock();
                try {
                  watch.sign();
                  if (method.getName().equals("progress") && values[0] instanceof Double part) {
                    fraction = part;
                  }
                  Object result = method.invoke(target, values);
                  return result instanceof Output.Table table
                      ? of(Output.Table.class, table)
                      : result instanceof Output.Frames frames
                          ? of(Output.Frames.class, frames)
                          : result;
                } catch (InvocationTargetException e) {
                  throw Objects.requireNonNull(e.getCause());
                } finally {
                  turn.unlock();
                }
              }));
    }
  }
}
