package org.trophos.ui.editors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.trophos.model.Place;
import org.trophos.model.language.Lexer;
import org.trophos.model.language.ModelLanguage;
import org.trophos.model.language.Token;
import org.trophos.ui.editors.Highlight.Style;

/** The editor of {@code .model} files. It reads a line with the language's own lexer. */
public final class ModelEditor extends SourceEditor {
  private static final Set<String> WORD_OPERATORS = Set.of("and", "or", "not");

  public ModelEditor() {
    super(ModelEditor::highlights);
  }

  private static List<Highlight> highlights(String line) {
    List<Token> tokens = Lexer.tokens(line, Place.of(""));
    List<Highlight> highlights = new ArrayList<>();
    for (int i = 0; i < tokens.size() - 1; i++) {
      Token token = tokens.get(i);
      style(token, tokens.get(i + 1), i == 0)
          .ifPresent(style -> highlights.add(new Highlight(token.start(), token.end(), style)));
    }
    return highlights;
  }

  private static Optional<Style> style(Token token, Token next, boolean isFirst) {
    if (token.kind() != Token.Kind.NAME) {
      return token.kind() == Token.Kind.COMMENT
          ? Optional.of(Style.COMMENT)
          : token.kind() == Token.Kind.NUMBER ? Optional.of(Style.NUMBER) : Optional.empty();
    }
    if (WORD_OPERATORS.contains(token.text())
        || isFirst && next.kind() == Token.Kind.NAME && ModelLanguage.isKeyword(token.text())) {
      return Optional.of(Style.KEYWORD);
    }
    if (next.is("=") || next.is("'") || next.is(":")) {
      return Optional.of(Style.DEFINED);
    }
    return next.is("(") && ModelLanguage.isBuiltIn(token.text())
        ? Optional.of(Style.FUNCTION)
        : Optional.empty();
  }
}
