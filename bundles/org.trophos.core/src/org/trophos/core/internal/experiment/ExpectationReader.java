package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.trophos.core.Value;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Values;

/** Reads the {@code expect} of a step. */
final class ExpectationReader {
  /** Loose enough for a value that was copied with seven digits. */
  private static final double DEFAULT_TOLERANCE = 1e-6;

  private static final List<String> KEYS =
      List.of("value", "tolerance", "absolute", "printed", "source", "remark", "verdict");

  private final Yaml yaml;

  ExpectationReader(Yaml yaml) {
    this.yaml = yaml;
  }

  List<Expectation> read(Node node) {
    List<Expectation> expectations = new ArrayList<>();
    for (Yaml.Entry entry : yaml.mapping(node, "outcome: blow-up").values()) {
      Map<String, Yaml.Entry> details =
          entry.value() instanceof MappingNode
              ? yaml.mapping(entry.value(), "")
              : Map.of("value", entry);
      if (!details.containsKey("value") && !details.containsKey("printed")) {
        yaml.fault(
            entry.key().place(),
            "'"
                + entry.key().text()
                + "' needs a 'value'. For a part of the answer write a path, as in 'state.x: 1'.");
      } else {
        expectations.add(expectation(entry.key().text(), details));
      }
    }
    return expectations;
  }

  private List<Written> items(Yaml.Entry entry) {
    return entry.value() instanceof SequenceNode list
        ? list.getValue().stream().flatMap(item -> yaml.scalar(item).stream()).toList()
        : yaml.scalar(entry).stream().toList();
  }

  private Optional<Claim> claim(Map<String, Yaml.Entry> details, Value notes) {
    Optional<Written> word = yaml.scalar(details, "verdict");
    Optional<Claim.Verdict> stated = word.flatMap(written -> Claim.Verdict.of(written.text()));
    Yaml.Entry printed = details.get("printed");
    if (word.isPresent() && (stated.isEmpty() || printed == null)) {
      yaml.fault(
          word.get().place(),
          "a 'verdict' goes with a 'printed' claim, and is agrees, differs or under-specified.");
    }
    if (printed == null) {
      return Optional.empty();
    }
    String text = items(printed).stream().map(Written::text).collect(Collectors.joining(", "));
    return Optional.of(
        new Claim(
            new Written(
                printed.value() instanceof SequenceNode ? "[" + text + "]" : text,
                printed.key().place()),
            notes.get("source").text(),
            notes.get("remark").text(),
            stated));
  }

  private Expectation expectation(String path, Map<String, Yaml.Entry> details) {
    if (details.size() > 1) {
      yaml.requireKnown(details, KEYS);
    }
    Optional<Yaml.Entry> value = Optional.ofNullable(details.get("value"));
    Map<String, Value> notes = new LinkedHashMap<>();
    for (String key : List.of("source", "remark")) {
      yaml.scalar(details, key).ifPresent(text -> notes.put(key, new Value.Text(text.text())));
    }
    double relative =
        allowance(details, "tolerance", details.containsKey("absolute") ? 0 : DEFAULT_TOLERANCE);
    return new Expectation(
        path,
        value.map(this::items).orElse(List.of()),
        value.filter(one -> one.value() instanceof SequenceNode).isPresent(),
        relative,
        allowance(details, "absolute", 0),
        new Value.Fields(notes),
        claim(details, new Value.Fields(notes)));
  }

  private double allowance(Map<String, Yaml.Entry> details, String key, double otherwise) {
    Optional<Written> given = yaml.scalar(details, key);
    if (given.isEmpty()) {
      return otherwise;
    }
    Model empty = new Model(List.of(), List.of(), List.of(), List.of());
    try {
      double number = given.get().number(empty, Values.of(empty));
      if (number < 0) {
        yaml.fault(given.get().place(), "'" + key + "' cannot be negative. Write it as in 1e-6.");
      }
      return number;
    } catch (InputException e) {
      e.problems().forEach(problem -> yaml.fault(problem.place(), problem.message()));
      return otherwise;
    }
  }
}
