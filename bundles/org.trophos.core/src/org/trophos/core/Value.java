package org.trophos.core;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A piece of an answer: the data of JSON, immutable. */
public sealed interface Value {
  /** What JSON calls null. */
  Value NONE = new None();

  /** No value. */
  record None() implements Value {}

  /** A finite number. */
  record Real(double number) implements Value {
    public Real {
      if (!Double.isFinite(number)) {
        throw new IllegalArgumentException(number + " is not finite");
      }
    }
  }

  /** A count. */
  record Whole(long number) implements Value {}

  /** A string. */
  record Text(String text) implements Value {}

  /** A truth value. */
  record Flag(boolean holds) implements Value {}

  /** A list. */
  record Items(List<Value> items) implements Value {
    public Items {
      items = List.copyOf(items);
    }
  }

  /** Named values, in the order in which they were added. */
  record Fields(Map<String, Value> entries) implements Value {
    public static final Fields EMPTY = new Fields(Map.of());

    public Fields {
      entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** A copy with one more entry, or with that entry replaced. */
    public Fields with(String name, Value value) {
      return withAll(new Fields(Map.of(name, value)));
    }

    public Fields with(String name, double number) {
      return with(name, of(number));
    }

    public Fields with(String name, String text) {
      return with(name, new Text(text));
    }

    /** A copy with the other's entries too. */
    public Fields withAll(Fields other) {
      Map<String, Value> all = new LinkedHashMap<>(entries);
      all.putAll(other.entries);
      return new Fields(all);
    }
  }

  /** The number, or {@link #NONE} if it is not finite. */
  static Value of(double number) {
    return Double.isFinite(number) ? new Real(number) : NONE;
  }

  /** The list of what each element maps to. */
  static <T> Items items(Collection<T> elements, Function<T, Value> mapping) {
    return new Items(elements.stream().map(mapping).toList());
  }

  /** The numbers as a list. */
  static Items list(double... numbers) {
    return new Items(Arrays.stream(numbers).mapToObj(Value::of).toList());
  }

  /** The numbers under their names. */
  static Fields numbers(List<String> names, double[] numbers) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      entries.put(names.get(i), of(numbers[i]));
    }
    return new Fields(entries);
  }

  /** The named entry, or {@link #NONE} if this has no such entry. */
  default Value get(String name) {
    return entries().getOrDefault(name, NONE);
  }

  /** The named entries, or none if this is not {@link Fields}. */
  default Map<String, Value> entries() {
    return Map.of();
  }

  /** The elements, or none if this is not a list. */
  default List<Value> items() {
    return List.of();
  }

  /** The string, or an empty one if this is not text. */
  default String text() {
    return "";
  }

  /** Whether this is the truth value true. */
  default boolean holds() {
    return false;
  }

  /** The number, or NaN if this is not one. */
  default double asDouble() {
    return this instanceof Real real
        ? real.number()
        : this instanceof Whole whole ? whole.number() : Double.NaN;
  }
}
