package org.trophos.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.trophos.core.internal.experiment.Conversion;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code trophos convert}. */
@Command(name = "convert", description = "Writes a model as a file of another type, or as LaTeX.")
final class ConvertCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final PrintWriter err;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A .model, .ode or SBML file.")
  private Path source = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "The file to make. It ends in .model, .ode, .xml or .sbml (SBML), or .tex.")
  private Path target = Path.of("");

  ConvertCommand(Catalog catalog, PrintWriter err) {
    this.catalog = catalog;
    this.err = err;
  }

  @Override
  public Integer call() {
    try {
      Conversion conversion =
          Conversion.of(SourceFile.read(source, Place.of(source.toString())), target, catalog);
      conversion.saveAs(target);
      conversion.remarks().forEach(err::println);
      return TrophosCommand.DONE;
    } catch (InputException e) {
      e.problems().forEach(err::println);
      return TrophosCommand.BAD_INPUT;
    }
  }
}
