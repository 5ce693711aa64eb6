package org.trophos.ui.editors;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.core.internal.editing.Completions;
import org.trophos.core.internal.editing.Mentions;
import org.trophos.core.internal.editing.Proposal;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.model.Model;
import org.trophos.model.language.Edit;
import org.trophos.ui.workspace.Projects;

/** Experiments, as their editor sees them. */
final class ExperimentLanguage implements Language {
  /** Quoted text comes first, so that nothing inside it is coloured. */
  private static final Pattern PIECES =
      Pattern.compile(
          "\"[^\"]*+\"|(?<comment>(?:^|(?<=\\s))#.*)"
              + "|(?<key>[\\p{L}_][\\p{L}\\p{N}_.\\[\\]-]*+(?=:(?:\\s|$)))"
              + "|(?<number>(?<=[:,\\[]\\s?)-?[0-9.]++(?:[eE][+-]?[0-9]++)?(?=\\s*(?:[,}\\]#]|$)))");

  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  @Override
  public List<Highlight> highlights(String line) {
    List<Highlight> highlights = new ArrayList<>();
    Matcher piece = PIECES.matcher(line);
    while (piece.find()) {
      if (piece.group("key") != null) {
        highlights.add(
            new Highlight(
                piece.start(),
                piece.end(),
                piece.start() == 0 ? Highlight.Style.KEYWORD : Highlight.Style.DEFINED));
      } else if (!piece.group().startsWith("\"")) {
        highlights.add(
            new Highlight(
                piece.start(),
                piece.end(),
                piece.group("number") != null ? Highlight.Style.NUMBER : Highlight.Style.COMMENT));
      }
    }
    return highlights;
  }

  /** The line that names the model is read alone, since the rest may be half typed. */
  private static Optional<Path> modelPath(Path file, String text) {
    return RunHistory.modelOf(
        SourceFile.of(
            file, text.lines().filter(line -> line.startsWith("model:")).findFirst().orElse(text)));
  }

  /** The model that an experiment names, if it can be read. */
  static Optional<Model> model(Path file, String text) {
    return modelPath(file, text).flatMap(Projects::readModel);
  }

  /** The model files in the experiment's folder. */
  static List<String> modelsBeside(Path file) {
    String[] names = file.getParent().toFile().list();
    return names == null
        ? List.of()
        : Stream.of(names).filter(Extensions.installed()::readsModel).sorted().toList();
  }

  @Override
  public List<Proposal> completions(Path file, String text, int offset) {
    return Completions.inExperiment(
        text,
        offset,
        Extensions.installed(),
        model(file, text).stream()
            .flatMap(model -> model.settings().stream())
            .map(Model.Setting::name)
            .toList(),
        modelsBeside(file));
  }

  private static Optional<MatchResult> word(String text, int offset) {
    return WORD.matcher(text)
        .region(Edit.lineStart(text, offset), Edit.lineEnd(text, offset))
        .results()
        .filter(word -> word.start() <= offset && offset <= word.end())
        .findFirst();
  }

  @Override
  public Optional<Mention> mention(Path file, String text, int offset) {
    return word(text, offset)
        .filter(
            word ->
                Mentions.of(text, word.group(), Extensions.installed()).stream()
                    .anyMatch(one -> one.start() == word.start()))
        .flatMap(
            word ->
                modelPath(file, text)
                    .filter(model -> model.toString().endsWith(".model"))
                    .flatMap(
                        model ->
                            Projects.currentText(model)
                                .map(
                                    content ->
                                        new Mention(
                                            word.start(),
                                            word.end(),
                                            word.group(),
                                            model,
                                            content))));
  }

  @Override
  public Optional<String> help(String text, int offset) {
    return YamlTree.parse(text).flatMap(root -> root.child("steps")).stream()
        .flatMap(steps -> steps.entries().stream())
        .flatMap(step -> help(step.value(), offset))
        .findFirst();
  }

  private static Stream<String> help(YamlTree step, int offset) {
    Catalog catalog = Extensions.installed();
    String id = step.child("analysis").map(YamlTree::scalar).orElse("");
    return step.entries().stream()
        .filter(entry -> entry.key().start() <= offset && offset <= entry.value().end())
        .flatMap(
            entry -> {
              if (entry.key().scalar().equals("analysis")) {
                return catalog.analyses().stream()
                    .filter(one -> one.id().equals(id))
                    .map(one -> one.description() + ".");
              }
              return offset > entry.key().end()
                  ? help(entry.value(), offset)
                  : catalog.argumentsOf(id).stream()
                      .filter(argument -> argument.name().equals(entry.key().scalar()))
                      .map(Argument::help);
            });
  }

  @Override
  public List<Heading> outline(String text) {
    return YamlTree.parse(text).flatMap(root -> root.child("steps")).stream()
        .flatMap(steps -> steps.entries().stream())
        .map(
            step ->
                new Heading(
                    step.key().scalar()
                        + ": "
                        + step.value().child("analysis").map(YamlTree::scalar).orElse(""),
                    step.key().start(),
                    step.key().end(),
                    List.of()))
        .toList();
  }
}
