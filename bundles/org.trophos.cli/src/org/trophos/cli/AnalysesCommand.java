package org.trophos.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Command;

/** The command {@code trophos analyses}. */
@Command(
    name = "analyses",
    description = "Describes the installed analyses, their arguments, and the solvers.")
final class AnalysesCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final PrintWriter out;

  AnalysesCommand(Catalog catalog, PrintWriter out) {
    this.catalog = catalog;
    this.out = out;
  }

  @Override
  public Integer call() {
    int status = TrophosCommand.DONE;
    for (Contribution<Analysis> analysis : catalog.analyses()) {
      out.println(analysis.id() + ": " + analysis.description());
      try {
        analysis.create(Place.of(analysis.bundle())).arguments().forEach(this::describe);
      } catch (InputException e) {
        out.println("  " + e.getMessage());
        status = TrophosCommand.FAILED;
      }
      out.println();
    }
    out.println("Solvers:");
    catalog.solvers().forEach(solver -> item(solver.id(), solver.description()));
    return status;
  }

  private void describe(Argument<?> argument) {
    String status =
        argument.isRequired()
            ? " Required."
            : argument.defaultText().map(text -> " Default: " + text + ".").orElse("");
    item(argument.name(), argument.help() + status);
  }

  private void item(String name, String text) {
    out.printf(Locale.ROOT, "  %-12s%s%n", name, text);
  }
}
