package org.trophos.core;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.solver.Solver;
import org.trophos.core.space.Boundary;
import org.trophos.model.Expression;
import org.trophos.model.Model;
import org.trophos.model.Place;

/**
 * The declaration of one argument of an analysis. It is required unless it is made optional or
 * given a default.
 *
 * @param <T> the type of its value
 */
public final class Argument<T> {
  /** How the written value is read. */
  public enum Kind {
    /** A finite number, or an expression in the model's parameters. */
    NUMBER,
    /** As a number, and whole. */
    INTEGER,
    /** {@code true} or {@code false}. */
    FLAG,
    TEXT,
    /** The id of an installed solver. */
    SOLVER,
    /** An interval for each of some parameters or variables: {@code {c: [0, 1]}}. */
    RANGES,
    /** An interval for each axis of space, under names that the model does not use. */
    AXES,
    /** A list of parameters or variables: {@code [x, y]}. */
    NAMES,
    /** A list of states: {@code [{x: 1, y: 2}]}. A variable that is left out keeps its start. */
    STATES,
    /** One of some words. */
    CHOICE,
    /** A whole number, or a list of them. */
    COUNTS,
    /** A list of points in the step's space: {@code [{x: 1, y: 2}]}. */
    POINTS,
    /** Conditions at the edges of the step's space: {@code periodic}, or {@code {u: [1, 0]}}. */
    BOUNDARY,
    /** Two numbers, the lower first: {@code [0, 500]}. */
    INTERVAL,
    /** An expression in the model's present state, its parameters and the time. */
    FORMULA,
    /** Further settings, as under {@code set}. The value is the model with them. */
    SETTINGS,
    /** A word, or a list of words. */
    WORDS,
    /**
     * Values for some parameters or variables: {@code {c: {from: 0, to: 1, count: 11}, y: [1, 5]}}.
     */
    VARIATIONS,
    /** Another analysis with its arguments: {@code {analysis: simulate, until: 100}}. */
    INQUIRY,
    /** The name of a file, relative to the experiment. A run keeps a copy of it with its inputs. */
    FILE,
    /** A text for each of some names: {@code {x: Hares}}. */
    LABELS
  }

  /**
   * A file that a step names.
   *
   * @param name what messages call it
   * @param bytes its content, which must not be changed
   * @param text its content decoded, as a model's file would be
   */
  public record Attachment(String name, byte[] bytes, String text) {}

  /** A name with its text, both as they were written. */
  public record Label(String name, String text, Place place) {}

  /** Labels, in the order in which they were written. */
  public record Labels(List<Label> all) {}

  /** Words, as they were written. */
  public record Words(List<String> all) {}

  /** An interval of a parameter or a variable, in its declared spelling. An end may be infinite. */
  public record Range(String name, double from, double to, Place place) {}

  /** Intervals, in the order in which they were written. */
  public record Ranges(List<Range> all) {}

  /** Names of parameters or variables, in their declared spellings. */
  public record Selection(List<String> names) {}

  /** State vectors. The arrays must not be changed. */
  public record States(List<double[]> all) {}

  /** The numbers between two. */
  public record Interval(double from, double to) {}

  /** Whole numbers. */
  public record Counts(List<Integer> all) {}

  /** Coordinates, in the order of the axes. The arrays must not be changed. */
  public record Points(List<double[]> all) {}

  private final String name;
  private final Kind kind;
  private final Class<T> type;
  private final String help;
  private List<String> choices = List.of();
  private List<String> supplied = List.of();
  private boolean required = true;
  private @Nullable String defaultText;
  private double least = -Double.MAX_VALUE;
  private double greatest = Double.MAX_VALUE;

  private Argument(String name, Kind kind, Class<T> type, String help) {
    this.name = name;
    this.kind = kind;
    this.type = type;
    this.help = help;
  }

  public static Argument<Double> number(String name, String help) {
    return new Argument<>(name, Kind.NUMBER, Double.class, help);
  }

  public static Argument<Integer> integer(String name, String help) {
    return new Argument<>(name, Kind.INTEGER, Integer.class, help)
        .within(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  public static Argument<Boolean> flag(String name, String help) {
    return new Argument<>(name, Kind.FLAG, Boolean.class, help);
  }

  public static Argument<String> text(String name, String help) {
    return new Argument<>(name, Kind.TEXT, String.class, help);
  }

  public static Argument<Solver> solver(String name, String help) {
    return new Argument<>(name, Kind.SOLVER, Solver.class, help);
  }

  public static Argument<Ranges> ranges(String name, String help) {
    return new Argument<>(name, Kind.RANGES, Ranges.class, help);
  }

  public static Argument<Ranges> axes(String name, String help) {
    return new Argument<>(name, Kind.AXES, Ranges.class, help);
  }

  public static Argument<Selection> names(String name, String help) {
    return new Argument<>(name, Kind.NAMES, Selection.class, help);
  }

  public static Argument<States> states(String name, String help) {
    return new Argument<>(name, Kind.STATES, States.class, help);
  }

  /** The words are in lower case; a user may write them in any. */
  public static Argument<String> choice(String name, String help, List<String> words) {
    Argument<String> argument = new Argument<>(name, Kind.CHOICE, String.class, help);
    argument.choices = List.copyOf(words);
    return argument;
  }

  public static Argument<Counts> counts(String name, String help) {
    return new Argument<>(name, Kind.COUNTS, Counts.class, help).within(1, Integer.MAX_VALUE);
  }

  public static Argument<Points> points(String name, String help) {
    return new Argument<>(name, Kind.POINTS, Points.class, help);
  }

  public static Argument<Boundary> boundary(String name, String help) {
    return new Argument<>(name, Kind.BOUNDARY, Boundary.class, help);
  }

  public static Argument<Interval> interval(String name, String help) {
    return new Argument<>(name, Kind.INTERVAL, Interval.class, help);
  }

  public static Argument<Expression> formula(String name, String help) {
    return new Argument<>(name, Kind.FORMULA, Expression.class, help);
  }

  public static Argument<Model> settings(String name, String help) {
    return new Argument<>(name, Kind.SETTINGS, Model.class, help);
  }

  public static Argument<Attachment> file(String name, String help) {
    return new Argument<>(name, Kind.FILE, Attachment.class, help);
  }

  public static Argument<Labels> labels(String name, String help) {
    return new Argument<>(name, Kind.LABELS, Labels.class, help);
  }

  public static Argument<Words> words(String name, String help) {
    return new Argument<>(name, Kind.WORDS, Words.class, help);
  }

  public static Argument<Variation.Several> variations(String name, String help) {
    return new Argument<>(name, Kind.VARIATIONS, Variation.Several.class, help);
  }

  /** The supplied arguments are those that the asking analysis gives, so that the user does not. */
  public static Argument<Inquiry> inquiry(String name, String help, List<String> supplied) {
    Argument<Inquiry> argument = new Argument<>(name, Kind.INQUIRY, Inquiry.class, help);
    argument.supplied = List.copyOf(supplied);
    return argument;
  }

  /** This argument, which a step may leave out. */
  public Argument<T> optional() {
    Argument<T> copy = copy();
    copy.required = false;
    return copy;
  }

  /** This argument with a default, written as a user would write it. */
  public Argument<T> withDefault(String text) {
    Argument<T> copy = optional();
    copy.defaultText = text;
    return copy;
  }

  /** This numeric argument, limited to a closed interval. */
  public Argument<T> within(double from, double to) {
    Argument<T> copy = copy();
    copy.least = from;
    copy.greatest = to;
    return copy;
  }

  /** This numeric argument, limited to values above zero. */
  public Argument<T> positive() {
    return within(Double.MIN_VALUE, greatest);
  }

  private Argument<T> copy() {
    Argument<T> copy = new Argument<>(name, kind, type, help);
    copy.required = required;
    copy.choices = choices;
    copy.supplied = supplied;
    copy.defaultText = defaultText;
    copy.least = least;
    copy.greatest = greatest;
    return copy;
  }

  public String name() {
    return name;
  }

  public Kind kind() {
    return kind;
  }

  public Class<T> type() {
    return type;
  }

  /** What the argument means, in a sentence. */
  public String help() {
    return help;
  }

  /** The words that a choice allows. */
  public List<String> choices() {
    return choices;
  }

  /** The arguments of an inquiry that the asking analysis gives. */
  public List<String> supplied() {
    return supplied;
  }

  public boolean isRequired() {
    return required;
  }

  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  public double least() {
    return least;
  }

  public double greatest() {
    return greatest;
  }
}
