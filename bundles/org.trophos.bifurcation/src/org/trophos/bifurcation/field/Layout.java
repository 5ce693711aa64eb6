package org.trophos.bifurcation.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.compiler.cache.Recent;
import org.trophos.model.Derivatives;
import org.trophos.model.Expression;

/**
 * The derivatives of one order of some functions that are not identically zero, compiled. It holds
 * no values, and recent ones are kept, so that a moved slider costs no compilation.
 */
final class Layout {
  private static final Recent<Layout> RECENT = new Recent<>(300);

  /** For each entry, the function and then the variables by which it is differentiated. */
  final int[][] indices;

  final Tape tape;
  private final List<Expression> entries;
  private final List<Expression> variables;
  private final List<Expression> constants;
  private @Nullable Program program;
  private @Nullable Layout next;

  private Layout(
      List<Expression> entries,
      int[][] indices,
      List<Expression> variables,
      List<Expression> constants) {
    this.entries = entries;
    this.indices = indices;
    this.variables = variables;
    this.constants = constants;
    this.tape = new Tape(entries, variables, constants);
  }

  /** The functions themselves. */
  static Layout of(
      List<Expression> functions, List<Expression> variables, List<Expression> constants) {
    return RECENT.get(
        List.of(functions, variables, constants),
        () ->
            new Layout(
                functions,
                IntStream.range(0, functions.size())
                    .mapToObj(i -> new int[] {i})
                    .toArray(int[][]::new),
                variables,
                constants));
  }

  synchronized Kernel newKernel() {
    Program known = program;
    return (known != null ? known : (program = Program.compile(tape))).newKernel();
  }

  /** The next higher order. */
  synchronized Layout next() {
    Layout known = next;
    if (known != null) {
      return known;
    }
    List<Expression> higher = new ArrayList<>();
    List<int[]> places = new ArrayList<>();
    List<SortedMap<Integer, Expression>> gradients = Derivatives.gradients(entries, variables);
    for (int k = 0; k < entries.size(); k++) {
      for (Map.Entry<Integer, Expression> derivative : gradients.get(k).entrySet()) {
        higher.add(derivative.getValue());
        places.add(
            IntStream.concat(IntStream.of(indices[k]), IntStream.of(derivative.getKey()))
                .toArray());
      }
    }
    return next = new Layout(higher, places.toArray(int[][]::new), variables, constants);
  }
}
