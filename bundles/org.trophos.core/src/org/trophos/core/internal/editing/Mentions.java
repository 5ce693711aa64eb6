package org.trophos.core.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.Names;
import org.trophos.model.Place;
import org.trophos.model.language.Edit;
import org.trophos.model.language.Lexer;
import org.trophos.model.language.Token;

/** The places at which an experiment mentions a name of its model. */
public final class Mentions {
  private final String text;
  private final String name;
  private final Catalog catalog;
  private final List<Edit> found = new ArrayList<>();

  private Mentions(String text, String name, Catalog catalog) {
    this.text = text;
    this.name = Names.canonical(name);
    this.catalog = catalog;
  }

  /** Titles, comments, the names of steps and the keys of arguments are no mentions. */
  public static List<Edit> of(String text, String name, Catalog catalog) {
    Mentions mentions = new Mentions(text, name, catalog);
    YamlTree.parse(text)
        .ifPresent(
            root -> {
              Stream.of("set", "near").forEach(key -> root.child(key).ifPresent(mentions::inAll));
              root.child("steps")
                  .ifPresent(
                      steps -> steps.entries().forEach(step -> mentions.inStep(step.value())));
            });
    return mentions.found;
  }

  private void inStep(YamlTree step) {
    Stream.of("set", "near").forEach(key -> step.child(key).ifPresent(this::inAll));
    for (Argument<?> argument :
        catalog.argumentsOf(step.child("analysis").map(YamlTree::scalar).orElse(""))) {
      step.child(argument.name()).ifPresent(value -> inArgument(argument.kind(), value));
    }
    for (YamlTree.Entry expectation :
        step.child("expect").map(YamlTree::entries).orElse(List.of())) {
      if (expectation.key().scalar().startsWith("=")) {
        inValues(expectation.key());
      } else {
        inPath(expectation.key());
      }
      inValues(
          expectation.value().shape() == YamlTree.Shape.MAPPING
              ? expectation.value().child("value").orElse(expectation.key())
              : expectation.value());
    }
  }

  private void inArgument(Argument.Kind kind, YamlTree value) {
    switch (kind) {
      case INQUIRY -> inStep(value);
      case FLAG, SOLVER, CHOICE, FILE -> {}
      case LABELS -> value.entries().forEach(entry -> inValues(entry.key()));
      case TEXT, WORDS ->
          (value.entries().isEmpty()
                  ? Stream.of(value)
                  : value.entries().stream().map(YamlTree.Entry::value))
              .forEach(this::inPath);
      case VARIATIONS ->
          value
              .entries()
              .forEach(
                  entry -> {
                    inValues(entry.key());
                    inValues(entry.value());
                  });
      default -> inAll(value);
    }
  }

  private void inAll(YamlTree tree) {
    if (tree.shape() == YamlTree.Shape.SCALAR) {
      inValues(tree);
    }
    for (YamlTree.Entry entry : tree.entries()) {
      Stream.of(entry.key(), entry.value()).distinct().forEach(this::inAll);
    }
  }

  private void inValues(YamlTree tree) {
    tree.entries().forEach(entry -> inValues(entry.value()));
    if (tree.shape() == YamlTree.Shape.SCALAR && tree.start() >= 0) {
      for (Token token : Lexer.tokens(text.substring(tree.start(), tree.end()), Place.of(""))) {
        if (token.kind() == Token.Kind.NAME) {
          note(token.text(), tree.start() + token.start());
        }
      }
    }
  }

  /** The first word of a longer path belongs to the answer, and so do those after a name. */
  private void inPath(YamlTree path) {
    List<MatchResult> words =
        path.start() < 0
            ? List.of()
            : Pattern.compile("[^\\s.\\[\\]'\"]+")
                .matcher(text.substring(path.start(), path.end()))
                .results()
                .toList();
    words.stream()
        .skip(words.size() > 1 ? 1 : 0)
        .filter(
            word ->
                Names.canonical(word.group()).equals(name)
                    && (words.size() > 1
                        || !List.of("time", "value", "count", "rate", "outcome", "period")
                            .contains(name)))
        .limit(1)
        .forEach(word -> note(word.group(), path.start() + word.start()));
  }

  private void note(String word, int start) {
    Edit mention = new Edit(start, start + word.length(), word);
    if (Names.canonical(word).equals(name) && !found.contains(mention)) {
      found.add(mention);
    }
  }
}
