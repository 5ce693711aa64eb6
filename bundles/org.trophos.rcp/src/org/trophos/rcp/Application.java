package org.trophos.rcp;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.trophos.core.internal.registry.AddOnLoader;

/** Starts the workbench, on a workspace that no other window has open. */
public final class Application implements IApplication {
  private static final Integer UNUSABLE_WORKSPACE = 2;

  @Override
  public Object start(@Nullable IApplicationContext context) throws IOException {
    Display.setAppName("Trophos");
    Display display = PlatformUI.createDisplay();
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    try {
      Optional<String> objection = claim(Platform.getInstanceLocation());
      if (objection.isPresent()) {
        MessageDialog.openError(
            null, "Trophos", objection.get() + "\n\nTo use another folder, set TROPHOS_WORKSPACE.");
        return UNUSABLE_WORKSPACE;
      }
      AddOnLoader.load();
      if (PlatformUI.createAndRunWorkbench(display, new Advisor()) == PlatformUI.RETURN_RESTART) {
        Platform.getInstanceLocation().release();
        Relaunch.atExit(Platform.getLocation().toPath());
      }
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Optional<String> claim(Location workspace) {
    String folder = workspace.getURL().getPath();
    try {
      return workspace.lock()
          ? Optional.empty()
          : Optional.of("Another Trophos window has the workspace " + folder + " open.");
    } catch (IOException e) {
      return Optional.of("The workspace " + folder + " cannot be written to.");
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }
}
