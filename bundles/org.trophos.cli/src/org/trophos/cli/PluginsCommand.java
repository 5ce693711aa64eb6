package org.trophos.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.trophos.core.internal.registry.AddOn;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.registry.Installation;
import org.trophos.core.internal.results.FileFaults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The command {@code trophos plugins}. */
@Command(
    name = "plugins",
    description = "Lists the installed plug-ins and what each brings; installs and removes them.")
final class PluginsCommand implements Callable<Integer> {
  private final Catalog catalog;
  private final PrintWriter out;
  private final PrintWriter err;

  /** A change to the installation, which gives the bundles that it was made to. */
  private interface Change {
    List<AddOn> make(Installation installation) throws IOException;
  }

  PluginsCommand(Catalog catalog, PrintWriter out, PrintWriter err) {
    this.catalog = catalog;
    this.out = out;
    this.err = err;
  }

  @Override
  public Integer call() throws IOException {
    catalog.all().stream()
        .filter(one -> !one.isAddOn())
        .map(one -> one.bundle())
        .distinct()
        .sorted()
        .forEach(
            bundle -> {
              out.println(bundle + " " + Extensions.version() + ", built in");
              describe(bundle);
            });
    Optional<Installation> installation = Installation.running();
    if (installation.isPresent()) {
      for (AddOn addOn : installation.get().addOns()) {
        out.println(addOn.name() + " " + addOn.version() + ", in " + addOn.file().getParent());
        describe(addOn.name());
      }
      installation
          .get()
          .strays()
          .forEach(
              file ->
                  out.println(
                      file + " is no plug-in: it is not a jar with a Bundle-SymbolicName."));
    }
    catalog
        .faults()
        .forEach(
            (name, reason) ->
                out.println("The plug-in " + name + " could not be loaded: " + reason + "."));
    return TrophosCommand.DONE;
  }

  private void describe(String bundle) {
    list("model types", catalog.modelTypes(), bundle);
    list("solvers", catalog.solvers(), bundle);
    list("analyses", catalog.analyses(), bundle);
  }

  private <T> void list(String kind, List<Contribution<T>> all, String bundle) {
    List<Contribution<T>> own = all.stream().filter(one -> one.bundle().equals(bundle)).toList();
    if (!own.isEmpty()) {
      out.println(
          "  " + kind + ": " + own.stream().map(one -> one.id()).collect(Collectors.joining(", ")));
      own.forEach(one -> catalog.objection(one).ifPresent(reason -> out.println("  " + reason)));
    }
  }

  @Command(
      name = "install",
      description = "Installs a bundle's jar, or an update site that is a folder or a zip.")
  int install(@Parameters(paramLabel = "SOURCE") Path source) {
    return change(
        "Installed", source + " cannot be installed", installation -> installation.install(source));
  }

  @Command(
      name = "remove",
      description = "Removes a plug-in, with those whose names continue its name.")
  int remove(@Parameters(paramLabel = "NAME") String name) {
    return change(
        "Removed", name + " cannot be removed", installation -> installation.remove(name));
  }

  private int change(String done, String failed, Change change) {
    try {
      Installation installation =
          Installation.running()
              .orElseThrow(() -> new IOException("Trophos was not started by its launcher"));
      change
          .make(installation)
          .forEach(
              one ->
                  out.println(done + " " + one.name() + " " + one.version() + ": " + one.file()));
      return TrophosCommand.DONE;
    } catch (IOException e) {
      err.println(failed + ": " + FileFaults.cause(e) + ".");
      return TrophosCommand.BAD_INPUT;
    }
  }
}
