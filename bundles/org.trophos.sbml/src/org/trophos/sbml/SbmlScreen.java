package org.trophos.sbml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbml.jsbml.JSBML;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Problem;

/**
 * Picks from a file what bears on its solution, and refuses by name and line what is not supported.
 * It stands in front of JSBML, which passes over what it does not know and reads a faulty number as
 * NaN.
 */
final class SbmlScreen {
  private static final Pattern PACKAGE =
      Pattern.compile("http://www.sbml.org/sbml/level3/version\\d/(\\w+)/version\\d.*");

  private static final Pattern ID = Pattern.compile("[A-Za-z_]\\w*");

  private final String namespace;
  private final boolean isLevel3;
  private final Consumer<Problem> warnings;
  private final List<Problem> problems = new ArrayList<>();

  private SbmlScreen(int level, int version, Consumer<Problem> warnings) {
    this.namespace = JSBML.getNamespaceFrom(level, version);
    this.isLevel3 = level == 3;
    this.warnings = warnings;
  }

  /** A copy without notes, annotations and units, in the namespaces that JSBML expects. */
  static Element pass(Element root, Consumer<Problem> warnings) throws InputException {
    String level = root.get("level");
    String version = root.get("version");
    if (!root.name.equals("sbml")) {
      throw root.origin.fault(
          "this is not SBML: it begins with <" + root.name + ">, and not <sbml>.");
    } else if (level.isEmpty() || version.isEmpty()) {
      throw root.origin.fault("<sbml> must give its 'level' and 'version'.");
    } else if (!(level + "." + version).matches("2\\.[1-5]|3\\.[12]")) {
      throw root.origin.unsupported("SBML level " + level + " version " + version);
    }
    for (String attribute : root.attributes.keySet()) {
      Matcher used = PACKAGE.matcher(attribute);
      if (used.matches() && (root.holds(attribute) || used.group(1).equals("fbc"))) {
        throw root.origin.unsupported("the SBML package '" + used.group(1) + "'");
      }
    }
    SbmlScreen screen =
        new SbmlScreen(Integer.parseInt(level), Integer.parseInt(version), warnings);
    Element kept = screen.element(root, new HashMap<>());
    InputException.throwIfAny(screen.problems);
    return kept;
  }

  private Element element(Element given, Map<String, Element> ids) {
    Element kept = new Element(given.name, namespace, given.origin);
    try {
      attributes(given, kept);
      declare(kept, ids);
      given.refuseText();
    } catch (InputException e) {
      problems.addAll(e.problems());
    }
    Map<String, Element> scope = given.name.equals("kineticLaw") ? new HashMap<>() : ids;
    for (Element child : given.children) {
      try {
        Optional<Element> passed = child(given, child, scope);
        if (passed.isPresent()) {
          adopt(kept, passed.get());
        }
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    return kept;
  }

  private Optional<Element> child(Element parent, Element child, Map<String, Element> ids)
      throws InputException {
    Matcher foreign = PACKAGE.matcher(child.namespace);
    List<String> allowed = Vocabulary.of(parent).children();
    if (foreign.matches()) {
      if (!foreign.group(1).matches("layout|render|groups")) {
        warn(
            child,
            "<" + child.name + "> of the package '" + foreign.group(1) + "' has no effect here.");
      }
      return Optional.empty();
    } else if (child.isRemark()
        || parent.name.equals("model") && Vocabulary.DESCRIPTIVE_LISTS.contains(child.name)) {
      return Optional.empty();
    } else if (!allowed.contains(child.name)) {
      throw child.unsupportedIn(parent);
    } else if (child.name.equals("constraint")) {
      warn(child, "this constraint is not checked.");
      return Optional.empty();
    } else if (child.name.equals("math")) {
      return MathScreen.pass(child, parent.name.equals("functionDefinition"));
    }
    return Optional.of(element(child, ids))
        .filter(kept -> !isList(kept) || !kept.children.isEmpty());
  }

  /** Of two children with one name JSBML would keep one, so lists are joined. */
  private static void adopt(Element parent, Element child) throws InputException {
    Optional<Element> earlier =
        isList(parent)
            ? Optional.empty()
            : parent.children.stream().filter(one -> one.name.equals(child.name)).findFirst();
    if (earlier.isEmpty()) {
      parent.children.add(child);
    } else if (isList(child)) {
      earlier.get().children.addAll(child.children);
    } else {
      throw child.origin.unsupported("a second <" + child.name + "> in <" + parent.name + ">");
    }
  }

  private static boolean isList(Element element) {
    return element.name.startsWith("listOf");
  }

  private void attributes(Element given, Element kept) throws InputException {
    List<String> bearing = Vocabulary.of(given).attributes();
    if (given.holds("fast")) {
      throw given.origin.unsupported("a 'fast' reaction");
    } else if (given.has("spatialSizeUnits")) {
      throw given.origin.unsupported("'spatialSizeUnits'");
    } else if (given.has("initialAmount") && given.has("initialConcentration")) {
      throw given.origin.fault(
          "this has both an 'initialAmount' and an 'initialConcentration'. Keep one.");
    }
    for (String name : given.attributes.keySet()) {
      String value = value(given, name);
      if (bearing.contains(name)) {
        kept.attributes.put(name, value);
      } else if (!name.contains(" ") && !Vocabulary.DESCRIPTIVE_ATTRIBUTES.contains(name)) {
        throw given.origin.fault(
            "the attribute '"
                + name
                + "' of <"
                + given.name
                + "> is not supported."
                + Names.suggest(name, bearing, "Remove it."));
      }
    }
    for (String name : bearing) {
      if (Vocabulary.REQUIRED.contains(name) && given.get(name).isEmpty()) {
        throw given.origin.fault("this <" + given.name + "> has no '" + name + "'.");
      }
    }
    if (!isLevel3 && given.name.equals("speciesReference")) {
      // Before level 3, no formula can refer to it or give it a value.
      kept.attributes.remove("id");
      if (kept.get("stoichiometry").equals("NaN")) {
        throw given.origin.fault("this stoichiometry is not a number.");
      }
    }
  }

  private static String value(Element element, String attribute) throws InputException {
    String value = element.get(attribute);
    if (Vocabulary.NUMBERS.contains(attribute)) {
      return Double.toString(element.parse(value));
    } else if (Vocabulary.SWITCHES.contains(attribute) && !value.matches("(?i)true|false|1|0")) {
      throw element.origin.fault("'" + attribute + "' is true or false, and not '" + value + "'.");
    }
    return value;
  }

  private static void declare(Element kept, Map<String, Element> ids) throws InputException {
    boolean isOptional = kept.name.equals("event") || kept.name.equals("speciesReference");
    if (!Vocabulary.of(kept).attributes().contains("id") || isOptional && !kept.has("id")) {
      return;
    }
    String id = kept.get("id");
    Element earlier = ids.putIfAbsent(id, kept);
    if (!kept.has("id")) {
      throw kept.origin.fault("this <" + kept.name + "> has no 'id'.");
    } else if (!ID.matcher(id).matches()) {
      throw kept.origin.fault("'" + id + "' is no valid id. Use letters, digits and '_'.");
    } else if (earlier != null) {
      throw kept.origin.repeats(id, earlier.origin);
    }
  }

  private void warn(Element element, String message) {
    warnings.accept(element.origin.problem(message));
  }
}
