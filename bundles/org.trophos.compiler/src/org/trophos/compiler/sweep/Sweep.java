package org.trophos.compiler.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.compiler.cache.Recent;

/**
 * A recipe compiled to loops over cells. Constants are arguments, and recent sweeps are kept, so a
 * change of parameters costs neither compilation nor the JIT's warm-up. It serves any number of
 * threads.
 */
public final class Sweep {
  /** Loops that hand values on take turns over this many cells, which then stay in the cache. */
  static final int CHUNK = 256;

  /** No vector has more lanes than this. */
  static final int WIDEST = 32;

  private static final Recent<Sweep> RECENT = new Recent<>(24);

  /** Gives each sweep its own classes, and so its own lifetime. */
  @NonNullByDefault({})
  private static final class Loader extends ClassLoader {
    Loader() {
      super(Sweep.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return name.startsWith(Lanes.PACKAGE)
          ? Lanes.load(name).orElseThrow(() -> new ClassNotFoundException(name))
          : super.loadClass(name, resolve);
    }

    Loop define(byte[] bytes) {
      try {
        return defineClass(null, bytes, 0, bytes.length)
            .asSubclass(Loop.class)
            .getConstructor()
            .newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("generated code could not be loaded", e);
      }
    }
  }

  private final Loop[] loops;
  private final int width;
  private final int firstMaximum;
  private final int maxima;

  private Sweep(Recipe recipe, boolean isVector) {
    Partition partition = new Partition(new Listing(recipe, isVector), isVector);
    Loader loader = new Loader();
    this.loops =
        IntStream.range(0, partition.parts.size())
            .mapToObj(part -> loader.define(new LoopWriter(partition, part).bytes()))
            .toArray(Loop[]::new);
    this.width = isVector ? Lanes.count() : 1;
    this.firstMaximum = CHUNK * partition.handedOn.size();
    this.maxima = recipe.maxima().size();
  }

  /** A vector sweep needs {@link Lanes#count} above 1, and ranges of at least that many cells. */
  public static Sweep of(Recipe recipe, boolean isVector) {
    List<Object> key = List.of(recipe, Boolean.valueOf(isVector));
    return RECENT.get(key, () -> new Sweep(recipe, isVector));
  }

  /** Working space for one thread, which also gathers the maxima. */
  public double[] newScratch() {
    double[] scratch = new double[firstMaximum + WIDEST * maxima];
    Arrays.fill(scratch, Double.NEGATIVE_INFINITY);
    return scratch;
  }

  /** Covers a range of cells. The last vector overlaps the one before it, if it has to. */
  public void run(double[][] arrays, double[] constants, double[] scratch, int from, int to) {
    int whole = to - (to - from) % width;
    if (loops.length == 1) {
      loops[0].run(arrays, constants, scratch, from, whole);
    } else {
      for (int start = from; start < whole; start += CHUNK) {
        runAll(arrays, constants, scratch, start, Math.min(whole, start + CHUNK));
      }
    }
    if (whole < to) {
      runAll(arrays, constants, scratch, to - width, to);
    }
  }

  private void runAll(double[][] arrays, double[] constants, double[] scratch, int from, int to) {
    for (Loop loop : loops) {
      loop.run(arrays, constants, scratch, from, to);
    }
  }

  /** Raises the given maxima to those that the scratch has gathered, and clears those. */
  public void collect(double[] scratch, double[] greatest) {
    for (int k = 0; k < maxima; k++) {
      for (int lane = firstMaximum + WIDEST * k, end = lane + width; lane < end; lane++) {
        greatest[k] = Math.max(greatest[k], scratch[lane]);
        scratch[lane] = Double.NEGATIVE_INFINITY;
      }
    }
  }
}
