package org.trophos.model.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trophos.model.Expression;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.Shorthand;
import org.trophos.model.Supplied;

/** Reads the model language: whole files, and single expressions over a model's names. */
public final class ModelLanguage {
  private ModelLanguage() {}

  /**
   * The model that a text describes.
   *
   * @param file the name that messages give the text
   * @throws InputException with all of the text's faults
   */
  public static Model read(String text, String file) throws InputException {
    List<Problem> problems = new ArrayList<>();
    Place start = new Place(file, 1, 1, 0);
    Lexer.requireRoom(text, start);
    List<Token> tokens = Lexer.tokens(text, start);
    StatementParser statements = StatementParser.parse(tokens, problems);
    return new ModelBuilder(statements.definitions, problems).build(file, statements.events);
  }

  /**
   * An expression that is constant in a run of the model. A variable's name stands for its initial
   * value.
   *
   * @param origin where the text begins
   */
  public static Expression readConstant(String text, Place origin, Model model)
      throws InputException {
    return readConstant(text, origin, model, List.of(), "");
  }

  /**
   * The same, with the names of the axes of space.
   *
   * @param draws tells this text's random numbers from those of other texts
   */
  public static Expression readConstant(
      String text, Place origin, Model model, List<String> axes, String draws)
      throws InputException {
    Expression resolved = read(text, origin, model, axes, draws);
    if (Graph.has(
        resolved,
        node ->
            node == Expression.TIME
                || node.operator() == Operator.DELAY
                || node.operator() == Operator.NOISE)) {
      throw new InputException(
          origin,
          "this value cannot depend on the time t. Define a quantity in the model instead.");
    }
    Map<Expression, Expression> initialValues = new HashMap<>();
    for (String name : model.variableNames()) {
      initialValues.put(Expression.symbol(name), Expression.initial(name));
    }
    return Graph.substitute(resolved, initialValues);
  }

  /** An expression in the model's present state, its parameters and the time. */
  public static Expression readFormula(String text, Place origin, Model model)
      throws InputException {
    Expression resolved = read(text, origin, model, List.of(), "");
    if (Graph.has(
        resolved,
        node ->
            Supplied.of(node).filter(one -> one.kind() != Supplied.Kind.STEADY).isPresent()
                || node.operator() == Operator.DELAY
                || node.operator() == Operator.NOISE
                || node.operator().isMovement())) {
      throw new InputException(
          origin,
          "this can use the present values, the parameters and t, but no delay, movement or"
              + " randomness.");
    }
    return resolved;
  }

  private static Expression read(
      String text, Place origin, Model model, List<String> axes, String draws)
      throws InputException {
    List<Token> all = Lexer.tokens(text, origin);
    List<Token> tokens = new ArrayList<>(all);
    tokens.removeIf(token -> token.kind() == Token.Kind.END || token.kind() == Token.Kind.COMMENT);
    tokens.add(all.get(all.size() - 1));
    Cursor cursor = new Cursor(tokens);
    Syntax syntax = ExpressionParser.parse(cursor);
    ExpressionParser.expectEnd(cursor);

    List<Problem> problems = new ArrayList<>();
    Resolver resolver = resolverOf(model, axes, origin, problems);
    resolver.allowSupplied(draws);
    Expression resolved = resolver.resolve(syntax);
    InputException.throwIfAny(problems);
    return resolved;
  }

  /** Whether the word begins a declaration, a condition, a history or an event. */
  public static boolean isKeyword(String word) {
    return Statements.KEYWORDS.contains(word) || Statements.EVENT_WORDS.contains(word);
  }

  /** The built-in functions that are made of several operations. */
  public static List<Shorthand> composedFunctions() {
    return Stream.of("log10", "log2", "ceil", "sign", "heaviside", "mod")
        .map(
            name -> {
              BuiltIn function = Objects.requireNonNull(BuiltIn.ALL.get(name));
              List<Expression> formals =
                  Stream.of("a", "b").limit(function.fewest()).map(Shorthand::formal).toList();
              return new Shorthand(name, formals, function.builder().apply(formals));
            })
        .toList();
  }

  /** Whether the word names a built-in function. */
  public static boolean isBuiltIn(String word) {
    return BuiltIn.ALL.containsKey(word) || word.equals("noise");
  }

  private static Resolver resolverOf(
      Model model, List<String> axes, Place origin, List<Problem> problems) {
    Map<String, Definition> names = new LinkedHashMap<>();
    Resolver resolver = new Resolver(names, problems);
    BiFunction<Definition.Kind, String, Definition> declare =
        (kind, name) -> {
          Definition definition =
              new Definition(kind, new Token(Token.Kind.NAME, name, origin, 0, 0), List.of(), null);
          names.put(definition.key(), definition);
          return definition;
        };
    axes.forEach(
        axis ->
            resolver.provide(
                declare.apply(Definition.Kind.QUANTITY, axis),
                new Supplied(Supplied.Kind.AXIS, axis).leaf()));
    model.variableNames().forEach(name -> declare.apply(Definition.Kind.STATE, name));
    model
        .parameters()
        .forEach(parameter -> declare.apply(Definition.Kind.PARAMETER, parameter.name()));
    for (Model.Formula quantity : model.quantities()) {
      resolver.provide(
          declare.apply(Definition.Kind.QUANTITY, quantity.name()), quantity.expression());
    }
    return resolver;
  }
}
