package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** An element of an XML file, with its place. */
final class Element {
  final String name;
  final String namespace;
  final Place place;
  final Map<String, String> attributes = new HashMap<>();
  final List<Element> children = new ArrayList<>();

  /** Its own text, with a blank in the place of each child. */
  final StringBuilder text = new StringBuilder();

  Element(String name, String namespace, Place place) {
    this.name = name;
    this.namespace = namespace;
    this.place = place;
  }

  /** An attribute's value, which is empty if there is none. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  boolean holds(String attribute) {
    return get(attribute).matches("true|1");
  }

  Expression number(String attribute) throws InputException {
    return Expression.constant(parse(get(attribute)));
  }

  /** A number as XML Schema writes it. */
  double parse(String number) throws InputException {
    if (!number.matches("[-+]?(INF|NaN|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)")) {
      throw fault(
          "'"
              + number
              + "' is not a number."
              + (number.contains(",") ? " Write a decimal point, not a comma." : ""));
    }
    return Double.parseDouble(number.replace("INF", "Infinity"));
  }

  Optional<Element> child(String wanted) {
    return children.stream().filter(child -> child.name.equals(wanted)).findFirst();
  }

  /** The members of one of its lists. */
  List<Element> members(String list) {
    return children.stream()
        .filter(child -> child.name.equals(list))
        .flatMap(child -> child.children.stream())
        .filter(member -> !member.isRemark())
        .toList();
  }

  /** Whether it is for people or for other programs, and no part of the mathematics. */
  boolean isRemark() {
    return name.matches("notes|annotation|annotation-xml|message");
  }

  /**
   * Its formula. Since level 3 version 2, an element may be without one, and then has no effect.
   */
  Optional<Element> math() {
    return child("math").flatMap(math -> math.children.stream().findFirst());
  }

  InputException fault(String message) {
    return new InputException(place, message);
  }

  InputException unsupported(String construct) {
    return fault(construct + " is not supported.");
  }
}
