package org.trophos.model.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Operator;

/**
 * A model's equations and its Jacobian in LaTeX, each as the rows of an {@code aligned}
 * environment.
 */
public record Typeset(Model model) {
  /** The Jacobian is one matrix if no row of it is longer than this, and else a list of entries. */
  private static final int LONGEST_ROW = 110;

  /** Larger rates, as they would be written out, are differentiated as they stand. */
  private static final double LARGEST_TIDIED = 400;

  /** Rows as one formula. */
  public static String aligned(List<String> rows) {
    return "\\begin{aligned}\n"
        + rows.stream().map(row -> "  " + row).collect(Collectors.joining(" \\\\\n"))
        + "\n\\end{aligned}";
  }

  private Latex writer(Predicate<Expression> isAbbreviated) {
    Map<Expression, String> names = new HashMap<>();
    for (Model.Formula quantity : model.quantities()) {
      if (!quantity.expression().operands().isEmpty()
          && isAbbreviated.test(quantity.expression())) {
        names.putIfAbsent(quantity.expression(), quantity.name());
      }
    }
    return new Latex(names);
  }

  public List<String> equations() {
    Latex latex = writer(any -> true);
    List<String> rows = new ArrayList<>();
    String differential = model.rates().equals(model.localRates()) ? "d" : "\\partial ";
    for (Model.Variable variable : model.variables()) {
      rows.add(
          "\\frac{"
              + differential
              + Latex.name(variable.name()).replaceFirst("^(?=\\\\mathrm)", "\\\\,")
              + "}{"
              + differential
              + "t} &= "
              + latex.of(variable.rate(), false));
    }
    Abridgement.ownQuantities(model)
        .forEach(
            one -> rows.add(Latex.name(one.name()) + " &= " + latex.of(one.expression(), true)));
    model
        .histories()
        .forEach(
            one ->
                rows.add(
                    Latex.name(one.name())
                        + "(t) &= "
                        + latex.of(one.expression(), false)
                        + " \\quad \\text{for } t < 0"));
    for (Event event : model.events()) {
      String when =
          event.trigger() instanceof Event.Every every
              ? "\\text{every } "
                  + latex.of(every.period(), false)
                  + (every.first() == every.period()
                      ? ""
                      : " \\text{ from } " + latex.of(every.first(), false))
              : event.trigger() instanceof Event.Jump jump
                  ? "\\text{when } "
                      + latex.of(jump.value(), false)
                      + " \\text{ jumps past } "
                      + latex.of(jump.level(), false)
                  : "\\text{when } " + latex.of(((Event.When) event.trigger()).condition(), false);
      event
          .changes()
          .forEach(
              one ->
                  rows.add(
                      Latex.name(one.name())
                          + " &\\to "
                          + latex.of(one.expression(), false)
                          + " \\quad "
                          + when));
    }
    return rows;
  }

  /** The values of the parameters, then the initial values. */
  public List<String> values() {
    Latex latex = writer(any -> false);
    List<String> rows = new ArrayList<>();
    for (Model.Setting setting : model.settings()) {
      Expression value = setting.value();
      if (value != null) {
        rows.add(
            Latex.name(setting.name())
                + (model.parameters().contains(setting) ? "" : "(0)")
                + " &= "
                + latex.of(value, false));
      }
    }
    return rows;
  }

  /** A whole LaTeX document with the equations and the values. */
  public String document() {
    return Stream.of(equations(), values())
        .filter(rows -> !rows.isEmpty())
        .map(rows -> aligned(rows).replace("{aligned}", "{align*}") + "\n")
        .collect(
            Collectors.joining(
                "",
                "\\documentclass{article}\n"
                    + "\\usepackage{amsmath,amssymb}\n"
                    + "\\allowdisplaybreaks\n"
                    + "\\begin{document}\n",
                "\\end{document}\n"));
  }

  /** The derivatives of the well-mixed rates, without noise, by the present values. */
  public List<List<Expression>> derivatives() {
    List<Expression> rates = Graph.without(model.localRates(), Operator.NOISE::equals);
    Map<Expression, Double> sizes = new HashMap<>();
    Graph.order(rates)
        .forEach(
            node ->
                sizes.put(
                    node,
                    1
                        + node.operands().stream()
                            .mapToDouble(part -> sizes.getOrDefault(part, 0.0))
                            .sum()));
    return rates.stream()
        .map(
            rate ->
                model.stateSymbols().stream()
                    .map(
                        symbol ->
                            derivative(
                                rate, symbol, sizes.getOrDefault(rate, 0.0) <= LARGEST_TIDIED))
                    .toList())
        .toList();
  }

  /** A delayed value is no function of the present one, so it stands aside as a name. */
  private static Expression derivative(Expression rate, Expression symbol, boolean isTidied) {
    Map<Expression, Expression> delayed = new HashMap<>();
    Expression present =
        Graph.rewrite(
            rate,
            node -> {
              Expression standIn =
                  node.operator() == Operator.DELAY ? Expression.symbol("delayed " + node) : node;
              if (standIn != node) {
                delayed.put(standIn, node);
              }
              return standIn;
            });
    return Graph.substitute(
        isTidied ? Terms.of(present).derivative(symbol).expression() : present.derivative(symbol),
        delayed);
  }

  public List<String> jacobian() {
    Latex latex = writer(any -> true);
    List<List<String>> entries =
        derivatives().stream()
            .map(row -> row.stream().map(entry -> latex.of(entry, false)).toList())
            .toList();
    if (entries.stream().allMatch(row -> String.join(" & ", row).length() <= LONGEST_ROW)) {
      return List.of(
          entries.stream()
              .map(
                  row ->
                      row.stream()
                          .map(entry -> "\\displaystyle " + entry)
                          .collect(Collectors.joining(" & ")))
              .collect(Collectors.joining(" \\\\ ", "J &= \\begin{pmatrix} ", " \\end{pmatrix}")));
    }
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      for (int j = 0; j < entries.size(); j++) {
        if (!entries.get(i).get(j).equals("0") || entries.size() <= 3) {
          rows.add(
              "J_{"
                  + (i + 1)
                  + (entries.size() > 9 ? "," : "")
                  + (j + 1)
                  + "} &= "
                  + entries.get(i).get(j));
        }
      }
    }
    return rows;
  }
}
