package org.trophos.ui.editors;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.trophos.core.internal.editing.Proposal;
import org.trophos.model.language.Outline;

/** What an editor asks of the language of its file. All of it may be called on any thread. */
interface Language {
  /** A name of a model at some place in a text, with the model's file and that file's text. */
  record Mention(int start, int end, String name, Path model, String modelText) {
    Optional<Outline.Entry> declaration() {
      return new Outline(modelText).declaration(name);
    }
  }

  /** A line of the outline, with the stretch of the text that it stands for. */
  record Heading(String text, int start, int end, List<Heading> parts) {}

  List<Highlight> highlights(String line);

  List<Proposal> completions(Path file, String text, int offset);

  Optional<Mention> mention(Path file, String text, int offset);

  /** What the word at an offset means, if it is no name of the model. */
  default Optional<String> help(String text, int offset) {
    return Optional.empty();
  }

  List<Heading> outline(String text);
}
