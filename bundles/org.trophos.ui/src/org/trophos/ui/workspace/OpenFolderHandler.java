package org.trophos.ui.workspace;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Open Folder: makes a project of a folder of models and experiments. */
public final class OpenFolderHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    ask(HandlerUtil.getActiveWorkbenchWindowChecked(event));
    return null;
  }

  /** Asks for the folder, and opens it. */
  public static void ask(IWorkbenchWindow window) {
    DirectoryDialog dialog = new DirectoryDialog(window.getShell());
    dialog.setText("Open Folder");
    dialog.setFilterPath(Projects.besideWorkspace());
    String folder = dialog.open();
    if (folder != null) {
      try {
        Projects.present(Projects.adopt(IPath.fromOSString(folder)), window.getActivePage());
      } catch (CoreException e) {
        ErrorDialog.openError(
            window.getShell(), "Open Folder", "The folder could not be opened.", e.getStatus());
      }
    }
  }
}
