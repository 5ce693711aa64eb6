package org.trophos.core.internal.experiment;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trophos.core.Reading;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.print.Typeset;

/**
 * A model as a file of another type, or as LaTeX.
 *
 * @param remarks what the reader should know of how it was read and written
 */
public record Conversion(String text, List<String> remarks) {
  /** The ending that asks for LaTeX. */
  public static final String LATEX = "tex";

  /** Converts to the type that the target's name ends in. */
  public static Conversion of(SourceFile source, Path target, Catalog catalog)
      throws InputException {
    Reading reading = catalog.study(source.text(), source.name(), Place.of(source.name()));
    List<String> remarks =
        new ArrayList<>(reading.warnings().stream().map(Problem::toString).toList());
    Place place = Place.of(target.toString());
    String text =
        Catalog.ending(target.toString()).equals(LATEX)
            ? new Typeset(reading.model()).document()
            : catalog
                .write(reading, target.toString(), remarks::add)
                .orElseThrow(
                    () ->
                        new InputException(
                            place,
                            "files of this type can be read, but not written. Choose another"
                                + " ending."));
    return new Conversion(text, remarks);
  }

  /** Writes a new file, and never over one that exists. */
  public void saveAs(Path target) throws InputException {
    Place place = Place.of(target.toString());
    try {
      Files.createFile(target);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          place, "this file exists already. Choose another name, or remove it first.");
    } catch (IOException e) {
      throw new InputException(place, "this file cannot be made: " + FileFaults.cause(e) + ".");
    }
    try {
      Files.writeString(target, text);
    } catch (IOException e) {
      target.toFile().delete();
      throw new InputException(place, "this file cannot be written: " + FileFaults.cause(e) + ".");
    }
  }
}
