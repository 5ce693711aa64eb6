package org.trophos.sbml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.trophos.model.InputException;

/** An element of an XML file, with its place. */
final class Element {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(INF|NaN|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)");

  private static final Set<String> REMARKS =
      Set.of("notes", "annotation", "annotation-xml", "message");

  final String name;
  final String namespace;
  final Origin origin;

  /** An attribute of another namespace has that and a blank before its name. */
  final Map<String, String> attributes = new LinkedHashMap<>();

  final List<Element> children = new ArrayList<>();

  /** Its own text, with a blank in the place of each child. */
  final StringBuilder text = new StringBuilder();

  Element(String name, String namespace, Origin origin) {
    this.name = name;
    this.namespace = namespace;
    this.origin = origin;
  }

  /** An attribute's value, which is empty if there is none. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  boolean holds(String attribute) {
    return get(attribute).equalsIgnoreCase("true") || get(attribute).equals("1");
  }

  String words() {
    return text.toString().strip();
  }

  /** A number as XML Schema writes it. */
  double parse(String number) throws InputException {
    if (!NUMBER.matcher(number).matches()) {
      throw origin.fault(
          "'"
              + number
              + "' is not a number."
              + (number.contains(",") ? " Write a decimal point, not a comma." : ""));
    }
    return Double.parseDouble(number.replace("INF", "Infinity"));
  }

  /** Whether it is for people or for other programs, and no part of the mathematics. */
  boolean isRemark() {
    return REMARKS.contains(name);
  }

  void refuseText() throws InputException {
    if (!words().isEmpty()) {
      throw origin.fault(
          "<" + name + "> has text of its own, which has no meaning there. Remove it.");
    }
  }

  InputException unsupportedIn(Element parent) {
    return origin.unsupported("<" + name + "> in <" + parent.name + ">");
  }
}
