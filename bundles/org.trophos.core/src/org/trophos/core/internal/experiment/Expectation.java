package org.trophos.core.internal.experiment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trophos.core.Request;
import org.trophos.core.Value;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;

/**
 * Something that a step should find. It judges the answer, and never feeds into it.
 *
 * @param path the piece of the answer, or "=" and a formula in the step's settings
 * @param wanted the value, or the elements of a list
 * @param isList whether a list is wanted
 * @param relative the allowed error, relative to the wanted number
 * @param absolute the allowed error, absolute; the larger of the two allowances holds
 * @param notes its source and a remark, as far as they are given
 * @param claim what a publication says. With one, nothing need be wanted.
 */
public record Expectation(
    String path,
    List<Written> wanted,
    boolean isList,
    double relative,
    double absolute,
    Value.Fields notes,
    Optional<Claim> claim) {

  /** The verdict, as it is stored: {@code met} says whether the answer agrees. */
  public Value.Fields judge(Value answer, Request request) {
    Value found =
        path.startsWith("=") ? formula(request) : ValuePath.find(answer, path).orElse(Value.NONE);
    String text = wanted.stream().map(Written::text).collect(Collectors.joining(", "));
    boolean isOpen = !isList && wanted.isEmpty();
    boolean isMet =
        isOpen
            ? found != Value.NONE
            : isList ? matchesList(found, request) : matches(wanted.get(0), found, request);
    return Value.Fields.EMPTY
        .with("what", path)
        .with("expected", isOpen ? Value.NONE : new Value.Text(isList ? "[" + text + "]" : text))
        .with("found", found)
        .with("met", new Value.Flag(isMet))
        .withAll(
            claim
                .map(one -> one.judge(found, isMet, this::allowance, request))
                .orElse(Value.Fields.EMPTY))
        .withAll(notes);
  }

  private Value formula(Request request) {
    try {
      return Value.of(
          new Written(path.substring(1), Place.of("")).number(request.model(), request.values()));
    } catch (InputException hasNoValue) {
      return Value.NONE;
    }
  }

  private double allowance(double size) {
    return Math.max(absolute, relative * Math.abs(size));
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
      return Math.abs(found.asDouble() - number) <= allowance(number);
    } catch (InputException notANumber) {
      return false;
    }
  }
}
