package org.trophos.ui.editors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.trophos.core.internal.editing.Completions;
import org.trophos.core.internal.editing.Proposal;
import org.trophos.model.Place;
import org.trophos.model.language.Lexer;
import org.trophos.model.language.ModelLanguage;
import org.trophos.model.language.Outline;
import org.trophos.model.language.Token;

/** Models, as their editor sees them. A line is read with the language's own lexer. */
final class EquationLanguage implements Language {
  private static final Set<String> WORD_OPERATORS = Set.of("and", "or", "not");
  private static final List<List<String>> GROUPS =
      List.of(
          List.of("Variables", "population", "state"),
          List.of("Parameters", "parameter"),
          List.of("Definitions", "quantity", "function", "history"),
          List.of("Rates", "rate"),
          List.of("Conditions", "condition"));

  /**
   * Other types of model get errors and typeset equations, but their words and names are their own.
   */
  static boolean isNative(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".model");
  }

  @Override
  public List<Highlight> highlights(String line) {
    List<Token> tokens = Lexer.tokens(line, Place.of(""));
    List<Highlight> highlights = new ArrayList<>();
    for (int i = 0; i < tokens.size() - 1; i++) {
      Token token = tokens.get(i);
      style(token, tokens.get(i + 1), i == 0)
          .ifPresent(style -> highlights.add(new Highlight(token.start(), token.end(), style)));
    }
    return highlights;
  }

  private static Optional<Highlight.Style> style(Token token, Token next, boolean isFirst) {
    if (token.kind() != Token.Kind.NAME) {
      return token.kind() == Token.Kind.COMMENT
          ? Optional.of(Highlight.Style.COMMENT)
          : token.kind() == Token.Kind.NUMBER
              ? Optional.of(Highlight.Style.NUMBER)
              : Optional.empty();
    }
    if (WORD_OPERATORS.contains(token.text())
        || isFirst && next.kind() != Token.Kind.SIGN && ModelLanguage.isKeyword(token.text())) {
      return Optional.of(Highlight.Style.KEYWORD);
    }
    if (next.is("=") || next.is("'") || next.is(":")) {
      return Optional.of(Highlight.Style.DEFINED);
    }
    return next.is("(") && ModelLanguage.isBuiltIn(token.text())
        ? Optional.of(Highlight.Style.FUNCTION)
        : Optional.empty();
  }

  @Override
  public List<Proposal> completions(Path file, String text, int offset) {
    return isNative(file) ? Completions.inModel(text, offset) : List.of();
  }

  @Override
  public Optional<Mention> mention(Path file, String text, int offset) {
    return new Outline(text)
        .nameAt(offset)
        .filter(any -> isNative(file))
        .map(token -> new Mention(token.start(), token.end(), token.text(), file, text));
  }

  @Override
  public List<Heading> outline(String text) {
    List<Outline.Entry> entries = new Outline(text).entries();
    return GROUPS.stream()
        .map(
            group ->
                new Heading(
                    group.get(0),
                    -1,
                    -1,
                    entries.stream()
                        .filter(entry -> group.contains(entry.kind()))
                        .map(
                            entry ->
                                new Heading(
                                    entry.written(),
                                    entry.name().start(),
                                    entry.name().end(),
                                    List.of()))
                        .toList()))
        .filter(group -> !group.parts().isEmpty())
        .toList();
  }
}
