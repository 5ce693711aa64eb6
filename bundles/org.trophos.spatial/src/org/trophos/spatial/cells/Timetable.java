package org.trophos.spatial.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;

/** The moments at which the rates jump for all cells at once, as with a season or a pulse. */
public final class Timetable {
  private final Kernel tests;
  private final double[] constants;
  private final double[] before;
  private final double[] later;

  public Timetable(Cells cells) {
    Model model = cells.domain().model();
    Set<Expression> uniform = new HashSet<>(model.constantSymbols());
    uniform.add(Expression.TIME);
    List<Expression> found = new ArrayList<>();
    for (Expression node : Graph.order(cells.reactions().rates(false))) {
      if (node.isConstant() || !node.operands().isEmpty() && uniform.containsAll(node.operands())) {
        uniform.add(node);
        if (node.operator().jumps()) {
          found.add(node);
        }
      }
    }
    this.tests = Program.compile(new Tape(found, List.of(), model.constantSymbols())).newKernel();
    this.constants = cells.constants;
    this.before = new double[found.size()];
    this.later = new double[found.size()];
  }

  /** The first time after a jump between two times, or infinity if there is none. */
  public double jump(double from, double to) {
    tests.evaluate(from, constants, constants, before);
    if (!differs(to)) {
      return Double.POSITIVE_INFINITY;
    }
    double same = from;
    double other = to;
    for (double middle = (same + other) / 2;
        middle > same && middle < other;
        middle = (same + other) / 2) {
      if (differs(middle)) {
        other = middle;
      } else {
        same = middle;
      }
    }
    return other;
  }

  private boolean differs(double time) {
    tests.evaluate(time, constants, constants, later);
    return !Arrays.equals(before, later);
  }
}
