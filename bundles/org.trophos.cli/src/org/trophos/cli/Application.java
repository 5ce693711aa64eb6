package org.trophos.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.internal.registry.AddOnLoader;

/** Starts the command line in Equinox, with no workbench and no workspace. */
public final class Application implements IApplication {
  @Override
  public Object start(@Nullable IApplicationContext context) {
    Object given =
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    String[] arguments = given instanceof String[] words ? words : new String[0];
    AddOnLoader.load();
    int status =
        TrophosCommand.execute(
            arguments,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            System.console() != null);
    if (status != TrophosCommand.DONE) {
      // Equinox would take any other status for a crash, and print a notice of its own.
      System.exit(status);
    }
    return EXIT_OK;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  @Override
  public void stop() {
    // A run that is cut off leaves its folder marked as unfinished.
  }
}
