package org.trophos.ui.explore;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.StepRequest;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.ui.workspace.Projects;

/**
 * Explore: opens the model that is selected or in front, or that of such an experiment with its
 * settings.
 */
public final class ExploreHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    IWorkbenchPage page = window.getActivePage();
    Optional<IFile> chosen =
        Stream.concat(
                Projects.selected(HandlerUtil.getCurrentStructuredSelection(event)),
                Projects.inFront(page).stream())
            .filter(IFile.class::isInstance)
            .map(IFile.class::cast)
            .filter(file -> Projects.modelFile(file).isPresent())
            .findFirst();
    if (chosen.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Explore",
          "Open or select a model to explore. File > New > Model makes one.");
      return null;
    }
    try {
      ExploreEditor editor =
          ExploreEditor.open(page, Projects.modelFile(chosen.get()).orElseThrow());
      if (Projects.isExperiment(chosen.get())) {
        adoptSettings(editor, chosen.get());
      }
    } catch (PartInitException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return null;
  }

  private static void adoptSettings(ExploreEditor editor, IFile file) {
    try {
      Experiment experiment = Projects.read(file);
      StepRequest first =
          StepRequest.of(
              experiment,
              experiment.steps().get(0),
              Value.NONE,
              new ResultFolder(Path.of("")),
              Extensions.installed(),
              1);
      editor.goTo(first.settingsAt(Map.of()), first.until(), "");
    } catch (InputException markedInItsEditor) {
      return;
    }
  }
}
