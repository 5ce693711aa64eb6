package org.trophos.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.internal.registry.BrokenAnalysis;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code trophos analyses}. */
@Command(
    name = "analyses",
    description = "Describes the installed analyses with their arguments, and the solvers.")
final class AnalysesCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final PrintWriter out;
  private final PrintWriter err;

  @Parameters(paramLabel = "ANALYSIS", arity = "0..*", description = "Describes only these.")
  private List<String> wanted = new ArrayList<>();

  AnalysesCommand(Catalog catalog, PrintWriter out, PrintWriter err) {
    this.catalog = catalog;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() {
    int status = TrophosCommand.DONE;
    for (String id :
        wanted.isEmpty()
            ? catalog.analyses().stream().map(Contribution::id).distinct().toList()
            : wanted) {
      try {
        Analysis analysis = catalog.analysis(id, Place.of("trophos analyses"));
        catalog.analyses().stream()
            .filter(one -> one.id().equals(id))
            .forEach(
                one -> out.println(catalog.objection(one).orElse(id + ": " + one.description())));
        analysis.arguments().forEach(this::describe);
        if (analysis instanceof BrokenAnalysis broken) {
          out.println("  " + broken.reason());
          status = TrophosCommand.FAILED;
        }
        out.println();
      } catch (InputException e) {
        err.println(e.getMessage());
        return TrophosCommand.BAD_INPUT;
      }
    }
    if (wanted.isEmpty()) {
      out.println("Solvers:");
      catalog.solvers().forEach(solver -> item(solver.id(), solver.description()));
    }
    return status;
  }

  private void describe(Argument<?> argument) {
    String choices =
        argument.choices().isEmpty()
            ? ""
            : " One of: " + String.join(", ", argument.choices()) + ".";
    String status =
        argument.isRequired()
            ? " Required."
            : argument.defaultText().map(text -> " Default: " + text + ".").orElse("");
    item(argument.name(), argument.help() + choices + status);
  }

  private void item(String name, String text) {
    out.printf(Locale.ROOT, "  %-11s %s%n", name, text);
  }
}
