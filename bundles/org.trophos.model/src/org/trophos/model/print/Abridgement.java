package org.trophos.model.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.Model;
import org.trophos.model.Shorthand;

/**
 * A model's expressions as a file would have them: in the file's spellings, with each named
 * quantity referred to by its name, and with names for the long parts that recur.
 */
public final class Abridgement {
  /** A part that is used twice gets a name once it has this many nodes. */
  private static final int LONGEST_REPEATED = 40;

  private final Spellings spellings;
  private final List<Shorthand> functions;
  private final Map<Expression, Expression> brief = new HashMap<>();
  private final Map<Expression, Integer> sizes = new HashMap<>();
  private final List<Model.Formula> definitions = new ArrayList<>();
  private final Set<Shorthand> called = new LinkedHashSet<>();

  /**
   * Abridges a model.
   *
   * @param functions those that may be called, as in the model language; their names are final
   * @param longest the most nodes that any one expression may keep
   */
  public Abridgement(Model model, Spellings spellings, List<Shorthand> functions, int longest) {
    this.spellings = spellings;
    this.functions =
        functions.stream()
            .sorted(
                Comparator.comparing((Shorthand one) -> -Graph.order(List.of(one.body())).size()))
            .toList();
    model.settings().forEach(setting -> spellings.of(setting.name()));
    Map<Expression, List<String>> names = new HashMap<>();
    for (Model.Formula quantity : ownQuantities(model)) {
      names
          .computeIfAbsent(quantity.expression(), any -> new ArrayList<>())
          .add(spellings.of(quantity.name()));
    }
    List<Expression> order = Graph.order(roots(model));
    Map<Expression, Integer> uses = new HashMap<>();
    order.forEach(node -> node.operands().forEach(part -> uses.merge(part, 1, Integer::sum)));
    for (Expression node : order) {
      Expression form = shortened(node, this::brief, Optional.empty());
      int size = 1 + form.operands().stream().mapToInt(part -> sizes.getOrDefault(part, 1)).sum();
      size = form.operands().isEmpty() ? 1 + form.name().length() / 2 : size;
      List<String> own = names.getOrDefault(node, List.of());
      if (own.isEmpty()
          && !node.operands().isEmpty()
          && size
              > (uses.getOrDefault(node, 0) > 1 ? Math.min(longest, LONGEST_REPEATED) : longest)) {
        own = List.of(spellings.fresh("part" + (definitions.size() + 1)));
      }
      own.forEach(name -> definitions.add(new Model.Formula(name, form)));
      sizes.put(form, size);
      brief.put(
          node, own.isEmpty() || node.operands().isEmpty() ? form : Expression.symbol(own.get(0)));
    }
  }

  /** The model without its movement and its conditions, for a format that has neither. */
  public static Model wellMixed(Model model, Consumer<String> remarks) {
    if (!model.rates().equals(model.localRates())) {
      remarks.accept("Movement in space is left out: the file has the well-mixed model.");
    }
    if (!model.conditions().isEmpty()) {
      remarks.accept(
          "The conditions are left out: "
              + model.conditions().stream()
                  .map(Model.Formula::name)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return model.wellMixed();
  }

  /** The quantities, without those that only offer a parameter as an output. */
  public static List<Model.Formula> ownQuantities(Model model) {
    return model.quantities().stream()
        .filter(one -> one.expression() != Expression.symbol(one.name()))
        .toList();
  }

  private static List<Expression> roots(Model model) {
    return Stream.of(
            model.quantities().stream().map(Model.Formula::expression),
            model.expressions().stream(),
            model.settings().stream()
                .flatMap(setting -> Optional.ofNullable(setting.value()).stream()))
        .flatMap(part -> part)
        .toList();
  }

  private Expression shortened(
      Expression node, UnaryOperator<Expression> inner, Optional<Shorthand> within) {
    if (node.operands().isEmpty()) {
      return switch (node.operator()) {
        case SYMBOL -> Expression.symbol(spellings.of(node.name()));
        case INITIAL -> Expression.initial(spellings.of(node.name()));
        case NOISE -> Expression.noise(spellings.of("noise " + node.name()));
        default -> node;
      };
    }
    // A function calls only those after it in the list, so that none is defined through itself.
    int first = within.map(functions::indexOf).orElse(-1) + 1;
    for (Shorthand function : functions.subList(first, functions.size())) {
      Optional<List<Expression>> arguments = function.argumentsFor(node);
      if (arguments.isPresent()) {
        called.add(function);
        return Expression.symbol(
            function.name()
                + arguments.get().stream()
                    .map(one -> inner.apply(one).toString())
                    .collect(Collectors.joining(", ", "(", ")")));
      }
    }
    return Expression.of(node.operator(), node.operands().stream().map(inner).toList());
  }

  /** One of the model's rates, values or expressions of events, abridged. */
  public Expression brief(Expression expression) {
    Expression known = brief.get(expression);
    return known != null ? known : whole(expression);
  }

  /** Any expression in the file's spellings, with no quantity referred to. */
  public Expression whole(Expression expression) {
    return whole(expression, Map.of(), Optional.empty());
  }

  private Expression whole(
      Expression root, Map<Expression, Expression> given, Optional<Shorthand> within) {
    Map<Expression, Expression> forms = new HashMap<>(given);
    for (Expression node : Graph.order(List.of(root))) {
      if (!forms.containsKey(node)) {
        forms.put(node, shortened(node, part -> forms.getOrDefault(part, part), within));
      }
    }
    return forms.getOrDefault(root, root);
  }

  /** The body of a function, with these names for its arguments. */
  Expression body(Shorthand function, List<String> arguments) {
    Map<Expression, Expression> formals = new HashMap<>();
    for (int k = 0; k < arguments.size(); k++) {
      formals.put(function.formals().get(k), Expression.symbol(arguments.get(k)));
    }
    return whole(function.body(), formals, Optional.of(function));
  }

  List<String> functionNames() {
    return functions.stream().map(Shorthand::name).toList();
  }

  /** The functions that have been called so far. */
  List<Shorthand> called() {
    return List.copyOf(called);
  }

  /** The quantities and the named parts, each after those that it refers to. */
  public List<Model.Formula> definitions() {
    return List.copyOf(definitions);
  }
}
