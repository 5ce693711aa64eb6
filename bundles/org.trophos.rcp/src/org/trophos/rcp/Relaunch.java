package org.trophos.rcp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.trophos.ui.welcome.Preferences;
import org.trophos.ui.workspace.Projects;

/**
 * Starts the IDE again as this process ends. The launcher has become this process, so it cannot do
 * that itself.
 */
final class Relaunch {
  private static Optional<Path> workspace = Optional.empty();

  private Relaunch() {}

  /** File > Switch Workspace. */
  static void switchWorkspace(IWorkbenchWindow window) {
    DirectoryDialog dialog = new DirectoryDialog(window.getShell());
    dialog.setText("Switch Workspace");
    dialog.setFilterPath(Projects.besideWorkspace());
    String folder = dialog.open();
    if (folder != null) {
      workspace = Optional.of(Path.of(folder));
      if (!window.getWorkbench().restart()) {
        workspace = Optional.empty();
      }
    }
  }

  static void atExit(Path present) throws IOException {
    if (workspace.isPresent()) {
      Preferences.setWorkspace(workspace.get());
    }
    String launcher = System.getProperty("trophos.launcher");
    if (launcher == null) {
      return;
    }
    ProcessBuilder next = new ProcessBuilder(launcher).inheritIO();
    next.environment().put("TROPHOS_WORKSPACE", workspace.orElse(present).toString());
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  try {
                    next.start();
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                }));
  }
}
