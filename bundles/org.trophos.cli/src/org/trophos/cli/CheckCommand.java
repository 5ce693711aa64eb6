package org.trophos.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code trophos check}. */
@Command(
    name = "check",
    description = "Lists the errors of models and experiments, as file:line:column: message.")
final class CheckCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final PrintWriter out;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models and experiments.")
  private List<Path> files = new ArrayList<>();

  CheckCommand(Catalog catalog, PrintWriter out) {
    this.catalog = catalog;
    this.out = out;
  }

  @Override
  public Integer call() {
    Set<Problem> problems = new LinkedHashSet<>();
    for (Path file : files) {
      try {
        SourceFile source = SourceFile.read(file, Place.of(file.toString()));
        problems.addAll(ExperimentReader.check(source, catalog));
        ExperimentReader.warnings(source, catalog)
            .forEach(warning -> out.println(warning.place() + ": warning: " + warning.message()));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    problems.forEach(out::println);
    return problems.isEmpty() ? TrophosCommand.DONE : TrophosCommand.BAD_INPUT;
  }
}
