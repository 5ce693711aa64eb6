package org.trophos.ui.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.trophos.ui.workspace.Projects;

/**
 * Run: starts the selected experiments, or the one in the editor. From a model or a result it
 * starts the experiment that was last in front, so that edit and run is one key.
 */
public final class RunHandler extends AbstractHandler {
  private List<IFile> previous = List.of();

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    List<IFile> experiments =
        experiments(HandlerUtil.getCurrentStructuredSelection(event).stream());
    if (experiments.isEmpty()) {
      experiments = implied(window.getActivePage());
    }
    if (experiments.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Run",
          "Open or select an experiment to run. File > New > Experiment makes one for your model.");
    } else if (window.getActivePage().saveAllEditors(false)) {
      previous = experiments;
      experiments.forEach(file -> new RunJob(file).schedule());
    }
    return null;
  }

  private List<IFile> implied(IWorkbenchPage page) throws ExecutionException {
    IEditorPart editor = page.getActiveEditor();
    IFile inFront = editor == null ? null : ResourceUtil.getFile(editor.getEditorInput());
    if (inFront == null) {
      return List.of();
    }
    List<Object> open = new ArrayList<>();
    try {
      for (IEditorReference reference : page.getEditorReferences()) {
        open.add(reference.getEditorInput());
      }
    } catch (PartInitException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
    return experiments(Stream.of(List.of(inFront), previous, open).flatMap(List::stream)).stream()
        .filter(file -> file.getProject().equals(inFront.getProject()))
        .limit(1)
        .toList();
  }

  private static List<IFile> experiments(Stream<Object> candidates) {
    List<IFile> files = new ArrayList<>();
    for (Object candidate : candidates.toList()) {
      if (Adapters.adapt(candidate, IResource.class) instanceof IFile file
          && file.exists()
          && Projects.isExperiment(file)) {
        files.add(file);
      }
    }
    return files;
  }
}
