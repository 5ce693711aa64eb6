package org.trophos.ui.run;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trophos.ui.workspace.Projects;

/** Run All: queues every experiment of the selected folders, or of the project in front. */
public final class RunProjectHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    List<IFile> experiments =
        Projects.chosenFolder(event).map(Projects::experimentsIn).orElse(List.of());
    if (experiments.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Run All",
          "Select a project that has experiments, or open one of its files.");
    } else if (window.getActivePage().saveAllEditors(false)) {
      // Jobs that are scheduled at one moment start in no particular order.
      IntStream.range(0, experiments.size())
          .forEach(k -> new RunJob(experiments.get(k)).quietly().schedule(k));
    }
    return null;
  }
}
