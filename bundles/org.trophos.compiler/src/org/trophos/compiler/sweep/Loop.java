package org.trophos.compiler.sweep;

/** One generated loop. It is public only so that generated classes can implement it. */
public interface Loop {
  /** Runs over a range of cells, which is a whole number of vectors. */
  void run(double[][] arrays, double[] constants, double[] scratch, int from, int to);
}
