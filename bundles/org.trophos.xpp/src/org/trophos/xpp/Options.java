package org.trophos.xpp;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Problem;

/** The options of the lines that begin with {@code @}. */
final class Options {
  /** These change what XPPAUT writes, though not the model. */
  private static final List<String> OF_OUTPUT = List.of("poimap", "range", "stoch", "trans");

  private static final double USUAL_TOTAL = 20;
  private static final double USUAL_STEP = 0.05;

  private final Map<String, Item> given = new HashMap<>();
  private final Collection<Problem> warnings;

  Options(Collection<Problem> warnings) {
    this.warnings = warnings;
  }

  void read(Line list) throws InputException {
    int comment = list.text().indexOf('#');
    for (Item item : Item.listed(list)) {
      String name =
          item.name()
              .key()
              .replaceFirst("^(meth|trans|nout|delay).*", "$1")
              .replace("njmp", "nout");
      int gap =
          item.value().place().column()
              - item.name().place().column()
              - item.name().text().length();
      boolean isHeeded = name.matches("total|dt|nout|t0|meth");
      if (item.value().text().isEmpty()) {
        continue;
      } else if (gap > 1) {
        warn(
            isHeeded,
            item,
            "XPPAUT ignores an option with blanks round its '=', so '"
                + item.name().text()
                + "' keeps its usual value, there and here, and is not "
                + item.value().text()
                + ". Remove the blanks.");
        continue;
      }
      warn(
          isHeeded
              && comment >= 0
              && item.name().place().column() > list.place().column() + comment,
          item,
          "XPPAUT reads on after '#', so this is an option, there and here, and not a comment. Give"
              + " the comment a line of its own.");
      warn(
          OF_OUTPUT.contains(name) && !item.value().key().matches("0(\\.0*)?|no|off"),
          item,
          "the option '"
              + item.name().text()
              + "' has no effect here: the whole of one solution is kept.");
      refuse(name, item);
      given.put(name, item);
    }
  }

  private void warn(boolean applies, Item item, String message) {
    if (applies) {
      warnings.add(new Problem(item.name().place(), message));
    }
  }

  private static void refuse(String name, Item item) throws InputException {
    if (name.equals("meth") && item.value().key().matches("d.*|0")) {
      throw item.name().unsupported("a difference equation ('meth=discrete')");
    } else if (name.equals("fold")) {
      throw item.name().unsupported("a variable on a circle ('fold')");
    } else if (name.startsWith("dll_")) {
      throw item.name().unsupported("a compiled library ('" + name + "')");
    } else if (name.matches("dt|total") && item.leadingNumber() < 0) {
      throw item.name().unsupported("a negative '" + name + "'");
    }
  }

  private double number(String name, double usual) {
    Item item = given.get(name);
    return item == null ? usual : item.number("Write the number itself.", warnings);
  }

  /** The time at which XPPAUT starts. */
  double start() {
    double start = number("t0", 0);
    Item item = given.get("t0");
    if (item != null) {
      warn(
          start != 0,
          item,
          "the equations see the time run from t0 = "
              + Numbers.brief(start)
              + ", but the times in results count from 0.");
    }
    return start;
  }

  /** The longest delay that XPPAUT makes room for. */
  double longestDelay() {
    return number("delay", 0);
  }

  /** The length of a run and the time between its rows. */
  Map<String, String> defaults() {
    return Map.of(
        "until", Numbers.exact(number("total", USUAL_TOTAL)),
        "every", Numbers.rounded(number("dt", USUAL_STEP) * Math.max(1, number("nout", 1)), 15));
  }
}
