package org.trophos.simulation.equations;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** A value that is made when it is first needed, on any thread. */
final class Lazy<T> {
  private final Supplier<T> maker;
  private volatile @Nullable T value;

  Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Threads that race may each make the value; the values are equivalent. */
  T get() {
    @Nullable T known = value;
    if (known != null) {
      return known;
    }
    T made = maker.get();
    value = made;
    return made;
  }
}
