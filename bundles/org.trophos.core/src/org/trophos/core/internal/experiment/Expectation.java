package org.trophos.core.internal.experiment;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.model.InputException;
import org.trophos.model.Names;

/**
 * Something that a step should find. It judges the answer, and never feeds into it.
 *
 * @param path the piece of the answer
 * @param wanted the value, or the elements of a list
 * @param isList whether a list is wanted
 * @param relative the allowed error, relative to the wanted number
 * @param absolute the allowed error, absolute; the larger of the two allowances holds
 * @param claim a published claim's printed value, source and remark, as far as they are given
 */
public record Expectation(
    String path,
    List<Written> wanted,
    boolean isList,
    double relative,
    double absolute,
    Value.Fields claim) {

  /** The verdict, as it is stored: {@code met} says whether the answer agrees. */
  public Value.Fields judge(Value answer, Request request) {
    Value found = ValuePath.find(answer, path).orElse(Value.NONE);
    String text = wanted.stream().map(Written::text).collect(Collectors.joining(", "));
    return Value.Fields.EMPTY
        .with("what", path)
        .with("expected", isList ? "[" + text + "]" : text)
        .with("found", found)
        .with(
            "met",
            new Value.Flag(
                isList ? matchesList(found, request) : matches(wanted.get(0), found, request)))
        .withAll(claim);
  }

  private boolean matchesList(Value found, Request request) {
    if (wanted.isEmpty() && found.equals(Value.Fields.EMPTY)) {
      return true;
    }
    return found instanceof Value.Items
        && found.items().size() == wanted.size()
        && IntStream.range(0, wanted.size())
            .allMatch(i -> matches(wanted.get(i), found.items().get(i), request));
  }

  private boolean matches(Written one, Value found, Request request) {
    if (found instanceof Value.Text) {
      return Names.canonical(found.text()).equals(Names.canonical(one.text()));
    }
    if (found instanceof Value.Flag) {
      return one.text().equalsIgnoreCase(Boolean.toString(found.holds()));
    }
    try {
      double number = one.number(request.model(), request.values());
      return Math.abs(found.asDouble() - number) <= Math.max(absolute, relative * Math.abs(number));
    } catch (InputException notANumber) {
      return false;
    }
  }
}
