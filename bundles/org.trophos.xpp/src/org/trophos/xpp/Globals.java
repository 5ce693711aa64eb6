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

  final List<Event> events = new ArrayList<>();

  /** The changes that are made at the start, one statement after another. */
  final List<List<Model.Formula>> atStart = new ArrayList<>();

  /** The conditions with the sign 0 that a moving solution could meet only by accident. */
  final Map<Line, Expression> accidental = new LinkedHashMap<>();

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
    if (sign == 0) {
      exactly(line, gap, changes);
      return;
    }
    boolean isDifference = gap.operator() == Operator.SUBTRACT;
    Expression left = isDifference ? gap.operand(0) : gap;
    Expression right = isDifference ? gap.operand(1) : Expression.ZERO;
    Expression condition = Functions.infix(sign > 0 ? ">=" : "<=", left, right);
    Event event =
        new Event(
            new Event.When(condition),
            changes,
            "when " + written.text() + (sign > 0 ? " >= 0" : " <= 0"),
            line.place());
    if (event.expressions().stream().anyMatch(one -> !Feature.noises(one).isEmpty())) {
      throw line.unsupported("'wiener' noise in a 'global'");
    }
    events.add(event);
  }

  /** XPPAUT acts on the sign 0 only where a step ends exactly on zero. */
  private void exactly(Line line, Expression gap, List<Model.Formula> changes)
      throws InputException {
    if (gap == Expression.TIME) {
      atStart.add(changes);
    } else if (Graph.has(gap, scope::isVariable)) {
      scope.warn(
          line,
          "'global 0' acts only where one of XPPAUT's steps ends exactly on zero, so it has no"
              + " effect here. To act on a crossing, use the sign 1 or -1.");
      accidental.put(line, gap);
    } else {
      throw line.unsupported(
          "'global 0' on a condition of the parameters, other than 'global 0 t',");
    }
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
  Set<String> targets() {
    return events.stream()
        .flatMap(event -> event.changes().stream())
        .map(Model.Formula::name)
        .collect(Collectors.toSet());
  }
}
