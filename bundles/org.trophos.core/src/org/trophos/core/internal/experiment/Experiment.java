package org.trophos.core.internal.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Problem;

/**
 * An experiment that has been read and checked.
 *
 * @param title what it is about
 * @param source its file
 * @param modelSource its model's file
 * @param data the other files that its steps name, by the names that they give
 * @param warnings those of its model's file
 * @param model the model, with the experiment's own settings applied
 * @param steps what to do, in order
 * @param overrides settings from the command line, which come after all others
 */
public record Experiment(
    String title,
    SourceFile source,
    SourceFile modelSource,
    Map<String, SourceFile> data,
    List<Problem> warnings,
    Model model,
    List<Step> steps,
    List<Assignment> overrides) {
  /** The ending of an experiment's file name. */
  public static final String ENDING = ".experiment";

  /** The file's name without its ending. */
  public String name() {
    return nameOf(source.path());
  }

  /** Claims a new folder under {@code results/} beside the experiment. */
  public ResultFolder newResultFolder() throws InputException {
    return ResultFolder.createFor(source.path().resolveSibling(""), name());
  }

  /** Whether a file's name is that of an experiment, in any letter case. */
  public static boolean isNamed(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(ENDING);
  }

  /** A file's name without its ending. */
  public static String nameOf(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
