package org.trophos.core.internal.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private static final List<String> CLAIM_KEYS = List.of("printed", "source", "remark");
  private static final List<String> KEYS =
      List.of("value", "tolerance", "absolute", "printed", "source", "remark");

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
      Yaml.Entry value = details.get("value");
      if (value == null) {
        yaml.fault(
            entry.key().place(),
            "'"
                + entry.key().text()
                + "' needs a 'value'. For a part of the answer write a path, as in 'state.x: 1'.");
      } else {
        expectations.add(expectation(entry.key().text(), value, details));
      }
    }
    return expectations;
  }

  private Expectation expectation(String path, Yaml.Entry value, Map<String, Yaml.Entry> details) {
    if (details.size() > 1) {
      yaml.requireKnown(details, KEYS);
    }
    List<Written> wanted =
        value.value() instanceof SequenceNode list
            ? list.getValue().stream().flatMap(item -> yaml.scalar(item).stream()).toList()
            : yaml.scalar(value).stream().toList();
    Map<String, Value> claim = new LinkedHashMap<>();
    for (String key : CLAIM_KEYS) {
      yaml.scalar(details, key).ifPresent(text -> claim.put(key, new Value.Text(text.text())));
    }
    double relative =
        allowance(details, "tolerance", details.containsKey("absolute") ? 0 : DEFAULT_TOLERANCE);
    return new Expectation(
        path,
        wanted,
        value.value() instanceof SequenceNode,
        relative,
        allowance(details, "absolute", 0),
        new Value.Fields(claim));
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
