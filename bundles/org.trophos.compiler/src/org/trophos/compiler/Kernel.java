package org.trophos.compiler;

/**
 * Computes a list of expressions. It allocates nothing, and belongs to one thread at a time; a
 * {@link Program} makes as many as are needed.
 */
public interface Kernel {
  /** Writes the value of each expression to {@code out}, in order. */
  void evaluate(double time, double[] state, double[] constants, double[] out);
}
