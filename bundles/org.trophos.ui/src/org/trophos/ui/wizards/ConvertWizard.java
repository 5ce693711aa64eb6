package org.trophos.ui.wizards;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.ui.workspace.Projects;

/** Writes a model as a new file of another type, beside the first. */
public final class ConvertWizard extends Wizard {
  /** The command Convert Model, on the selected model or the one in front. */
  public static final class Handler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
      IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
      Optional<IFile> model =
          Stream.concat(
                  Projects.selected(HandlerUtil.getCurrentStructuredSelection(event))
                      .filter(IFile.class::isInstance)
                      .map(IFile.class::cast),
                  Projects.inFront(window.getActivePage()).stream())
              .flatMap(file -> Projects.modelFile(file).stream())
              .findFirst();
      if (model.isEmpty()) {
        MessageDialog.openInformation(
            window.getShell(),
            "Convert Model",
            "Select a .model, .ode or SBML file, or open one. File > Open Folder brings your own"
                + " into the workspace.");
      } else {
        new WizardDialog(window.getShell(), new ConvertWizard(model.get())).open();
      }
      return null;
    }
  }

  private final IFile source;
  private final ConvertPage page;

  public ConvertWizard(IFile source) {
    this.source = source;
    this.page = new ConvertPage(source.getLocation().toPath());
    setWindowTitle("Convert Model");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    try {
      IFile file =
          Projects.createFile(
              source.getParent(),
              source.getName().replaceFirst("\\.[^.]*$", ""),
              page.ending(),
              page.text());
      BasicNewResourceWizard.selectAndReveal(file, window);
      if (Projects.modelFile(file).isPresent()) {
        IDE.openEditor(window.getActivePage(), file);
      } else {
        IDE.openEditor(window.getActivePage(), file, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
      }
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
