package org.trophos.cli;

import java.io.PrintWriter;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.registry.Faults;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command {@code trophos}, with its subcommands and exit statuses. */
@Command(
    name = "trophos",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    description = "Population dynamics and biological control. With no command, opens the IDE.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done (a blow-up is a result)",
      "1:a step or an expectation failed",
      "2:bad input or usage"
    })
public final class TrophosCommand {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private TrophosCommand() {}

  /**
   * Runs a command line, and gives its exit status.
   *
   * @param isTerminal whether progress may be shown on a line that is rewritten
   */
  public static int execute(
      String[] arguments, PrintWriter out, PrintWriter err, boolean isTerminal) {
    Catalog catalog = Extensions.installed();
    CommandLine line =
        new CommandLine(new TrophosCommand())
            .addSubcommand(new RunCommand(new Conductor(catalog, out, err, isTerminal)))
            .addSubcommand(new ResumeCommand(new Conductor(catalog, out, err, isTerminal)))
            .addSubcommand(new SlurmCommand(new Conductor(catalog, out, err, isTerminal)))
            .addSubcommand(new ReportCommand(new Conductor(catalog, out, err, isTerminal)))
            .addSubcommand(new CheckCommand(catalog, out))
            .addSubcommand(new ConvertCommand(catalog, err))
            .addSubcommand(new AnalysesCommand(catalog, out, err))
            .addSubcommand(new PluginsCommand(catalog, out, err))
            .setExpandAtFiles(false)
            .setOut(out)
            .setErr(err);
    line.getCommandSpec().version("Trophos " + Extensions.version());
    line.getSubcommands()
        .values()
        .forEach(command -> command.getCommandSpec().version("Trophos " + Extensions.version()));
    int status;
    try {
      status = line.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println("Trophos ran out of memory. " + Faults.MORE_MEMORY + ".");
      status = FAILED;
    }
    out.flush();
    err.flush();
    return status;
  }
}
