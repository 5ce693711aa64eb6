package org.trophos.xpp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trophos.model.Event;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.Graph;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Operator;

/** The {@code global} statements of a file: its events, and what they set at the start. */
final class Globals {
  private static final Pattern GLOBAL =
      Pattern.compile("([-+]?[01])\\s+(?:\\{([^{}]*)}|([^{}]*))\\s*\\{([^{}]*)}\\s*(?:#.*)?");
  private static final Pattern CHANGE = Pattern.compile("([^;=]+)=([^;]*)");

  /**
   * A statement with the sign 0. XPPAUT acts on it at the start if its condition is zero there, and
   * wherever other events carry that onto or across zero. A moving solution sets it off only if a
   * step happens to end exactly on zero.
   */
  record Exact(Line line, Expression gap, Event event) {}

  final List<Exact> exact = new ArrayList<>();
  private final List<Event> all = new ArrayList<>();

  private final Declarations file;
  private final Scope scope;

  Globals(Declarations file, Scope scope) {
    this.file = file;
    this.scope = scope;
  }

  void read(Line line) throws InputException {
    Matcher global = GLOBAL.matcher(line.text());
    if (!global.matches()) {
      throw line.fault("write an event as 'global 1 x-5 {x=0; y=y+1}', with the sign 1, -1 or 0.");
    }
    Line written = line.part(global, global.group(2) == null ? 3 : 2);
    Expression gap = scope.read(written, Map.of());
    List<Model.Formula> changes = changes(line.part(global, 4));
    int sign = Integer.parseInt(global.group(1));

    boolean isDifference = gap.operator() == Operator.SUBTRACT;
    Expression left = isDifference ? gap.operand(0) : gap;
    Expression right = isDifference ? gap.operand(1) : Expression.ZERO;
    Expression condition = Functions.infix(sign > 0 ? ">=" : "<=", left, right);
    Event event =
        new Event(
            sign == 0 ? new Event.Jump(left, right) : new Event.When(condition),
            changes,
            "when " + written.text() + (sign == 0 ? " jumps past 0" : sign > 0 ? " >= 0" : " <= 0"),
            line.place());
    if (event.expressions().stream().anyMatch(one -> !Feature.noises(one).isEmpty())) {
      throw line.unsupported("'wiener' noise in a 'global'");
    }
    all.add(event);
    if (sign == 0) {
      exact.add(new Exact(line, gap, event));
    }
  }

  /** The events that can happen after the start, in the file's order. */
  List<Event> events() {
    List<Event> live = all.stream().filter(one -> one.trigger() instanceof Event.When).toList();
    for (int known = -1; known < live.size(); ) {
      known = live.size();
      Set<String> set = targets(live);
      live =
          all.stream()
              .filter(
                  one ->
                      one.trigger() instanceof Event.When
                          || Graph.order(one.trigger().expressions()).stream()
                              .anyMatch(node -> set.contains(node.name())))
              .toList();
    }
    return live;
  }

  /** Says what becomes of a statement with the sign 0 that does not act at the start. */
  void explain(Exact statement, boolean isLive) {
    scope.warn(
        statement.line,
        "'global 0' misses a crossing unless one of XPPAUT's steps ends exactly on zero, so "
            + (isLive
                ? "here it acts only where another event makes its condition jump past zero."
                : "it has no effect here.")
            + " To act on a crossing, use the sign 1 or -1.");
  }

  /** XPPAUT sets the variables one after another, and the parameters all at the end. */
  private List<Model.Formula> changes(Line list) throws InputException {
    Map<String, Expression> earlier = new HashMap<>();
    Map<String, Model.Formula> changes = new LinkedHashMap<>();
    if (!CHANGE.matcher(list.text()).replaceAll("").matches("[;\\s]*")) {
      throw list.fault("write the changes as {x=0; y=y+1}.");
    }
    for (MatchResult change : CHANGE.matcher(list.text()).results().toList()) {
      Line name = list.part(change, 1);
      Declarations.Declared target = file.names.get(name.key());
      if (target == null
          || target.kind() != Declarations.Kind.VARIABLE
              && target.kind() != Declarations.Kind.PARAMETER) {
        throw name.fault(
            "a 'global' that sets '"
                + name.text()
                + "' is not supported. It can set variables and parameters.");
      }
      Expression value = scope.read(list.part(change, 2), Map.copyOf(earlier));
      changes.put(name.key(), new Model.Formula(target.name().text(), value));
      if (target.kind() == Declarations.Kind.VARIABLE) {
        earlier.put(name.key(), value);
      }
    }
    return List.copyOf(changes.values());
  }

  /** The names that some event sets. */
  static Set<String> targets(List<Event> events) {
    return events.stream()
        .flatMap(event -> event.changes().stream())
        .map(Model.Formula::name)
        .collect(Collectors.toSet());
  }
}
