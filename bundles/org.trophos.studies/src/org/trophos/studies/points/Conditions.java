package org.trophos.studies.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.compiler.Kernel;
import org.trophos.compiler.Program;
import org.trophos.compiler.Tape;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;

/**
 * Those of a model's conditions that depend on what is varied, as functions of a point. It belongs
 * to one thread.
 */
public final class Conditions {
  private final List<String> names = new ArrayList<>();
  private final Kernel kernel;
  private final double[] truths;

  public Conditions(Model model, List<String> varied) {
    List<Model.Setting> settings = model.settings();
    List<Expression> symbols = model.constantSymbols();
    List<String> all = settings.stream().map(Model.Setting::name).toList();
    List<Expression> open = varied.stream().map(name -> symbols.get(all.indexOf(name))).toList();
    Map<Expression, Expression> definitions = new HashMap<>();
    for (int k = 0; k < settings.size(); k++) {
      Expression value = settings.get(k).value();
      if (value != null && !open.contains(symbols.get(k))) {
        definitions.put(symbols.get(k), value);
      }
    }
    List<Expression> tests = new ArrayList<>();
    for (Model.Formula condition : model.conditions()) {
      Expression test = condition.expression();
      for (Expression before = Expression.TIME; before != test; ) {
        before = test;
        test = Graph.substitute(test, definitions);
      }
      if (!test.isConstant()
          && Graph.order(List.of(test)).stream()
              .allMatch(
                  node -> !node.operands().isEmpty() || node.isConstant() || open.contains(node))) {
        names.add(condition.name());
        tests.add(test);
      }
    }
    this.kernel =
        tests.isEmpty()
            ? (time, state, constants, out) -> {}
            : Program.compile(new Tape(tests, open, List.of())).newKernel();
    this.truths = new double[tests.size()];
  }

  public List<String> names() {
    return Collections.unmodifiableList(names);
  }

  /** For each condition, 0 if it does not hold. The array is used again. */
  public double[] at(double[] point) {
    kernel.evaluate(0, point, point, truths);
    return truths;
  }
}
