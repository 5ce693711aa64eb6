package org.trophos.core.internal.experiment;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * Builds the tree of a YAML text, once a pass that keeps nothing has found it within the limits. An
 * alias counts as all that it stands for, since a few lines of them can stand for billions.
 */
public final class BoundedYaml {
  private static final int MOST_CHARACTERS = 4_000_000;
  private static final int MOST_PIECES = 200_000;
  private static final int DEEPEST = 50;

  /** An amount of YAML: its keys, values and lists, and the characters of its text. */
  private record Size(long pieces, long characters) {
    Size plus(Size other) {
      return new Size(pieces + other.pieces, characters + other.characters);
    }

    Size since(Size earlier) {
      return new Size(pieces - earlier.pieces, characters - earlier.characters);
    }
  }

  private record Open(NodeEvent start, Size before) {}

  private final String file;
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<String, Size> anchors = new HashMap<>();
  private Size total = new Size(0, 0);

  private BoundedYaml(String file) {
    this.file = file;
  }

  /** The text without lone carriage returns and no-break spaces. Every offset stays as it is. */
  public static String plain(String text) {
    return text.replaceAll("\r(?!\n)", "\n").replaceAll("[\u00A0\u202F]", " ");
  }

  /** The root, unless the text is empty. Faults of syntax come as the library's own exceptions. */
  public static Optional<Node> compose(String text, String file) throws InputException {
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          Place.of(file),
          "the experiment is longer than the limit of "
              + MOST_CHARACTERS
              + " characters. Split it.");
    }
    // A buffer that holds the whole text, so that no surrogate pair is cut in two.
    LoadSettings settings =
        LoadSettings.builder()
            .setSchema(new FailsafeSchema())
            .setBufferSize(text.length() + 2)
            .setCodePointLimit(MOST_CHARACTERS)
            .setMaxAliasesForCollections(MOST_PIECES)
            .build();
    BoundedYaml bounds = new BoundedYaml(file);
    for (Event event : new Parse(settings).parseString(text)) {
      bounds.count(event);
    }
    return new Compose(settings).composeString(text);
  }

  private void count(Event event) throws InputException {
    Size before = total;
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      if (open.stream().anyMatch(one -> one.start.getAnchor().equals(alias.getAnchor()))) {
        throw fault(
            event, "the alias '*" + name + "' stands inside what it names. Write the value out.");
      }
      total = total.plus(anchors.getOrDefault(name, new Size(1, 0)));
    } else if (event instanceof ScalarEvent scalar) {
      total = total.plus(new Size(1, scalar.getValue().length()));
      close(new Open(scalar, before));
    } else if (event instanceof CollectionStartEvent start) {
      total = total.plus(new Size(1, 0));
      open.push(new Open(start, before));
    } else if (event instanceof CollectionEndEvent) {
      close(open.pop());
    }
    if (open.size() > DEEPEST) {
      throw fault(
          event,
          "the YAML is nested more than " + DEEPEST + " deep. Check its brackets and indentation.");
    }
    if (total.pieces > MOST_PIECES || total.characters > MOST_CHARACTERS) {
      throw fault(
          event,
          "with its aliases written out, the experiment passes the limit of "
              + MOST_PIECES
              + " keys and values or "
              + MOST_CHARACTERS
              + " characters here. Split it.");
    }
  }

  private void close(Open piece) {
    piece
        .start
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), total.since(piece.before)));
  }

  private InputException fault(Event event, String message) {
    return new InputException(place(file, event.getStartMark()), message);
  }

  static Place place(String file, Optional<Mark> mark) {
    return mark.map(at -> new Place(file, at.getLine() + 1, at.getColumn() + 1, 1))
        .orElse(Place.of(file));
  }
}
