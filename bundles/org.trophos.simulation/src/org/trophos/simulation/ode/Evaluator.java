package org.trophos.simulation.ode;

import org.eclipse.jdt.annotation.Nullable;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.RoundingBound;
import org.trophos.compiler.WideKernel;
import org.trophos.simulation.equations.Formulas;

/** One run's kernels for a list of formulas, each made when it is first needed. */
final class Evaluator {
  private final Formulas formulas;
  private @Nullable Kernel compiled;
  private @Nullable WideKernel wide;
  private @Nullable Kernel rounding;

  Evaluator(Formulas formulas) {
    this.formulas = formulas;
  }

  Kernel compiled() {
    Kernel kernel = compiled;
    return kernel != null ? kernel : (compiled = formulas.newKernel());
  }

  WideKernel wide() {
    WideKernel kernel = wide;
    return kernel != null ? kernel : (wide = new WideKernel(formulas.tape()));
  }

  Kernel rounding() {
    Kernel kernel = rounding;
    return kernel != null ? kernel : (rounding = new RoundingBound(formulas.tape()));
  }
}
