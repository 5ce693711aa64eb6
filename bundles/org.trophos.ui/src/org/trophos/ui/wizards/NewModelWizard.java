package org.trophos.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.ui.explore.ExploreEditor;
import org.trophos.ui.workspace.Projects;
import org.trophos.ui.workspace.Template;

/**
 * Writes a model from its parts, and opens it on its sliders. With no project at hand, it makes
 * one.
 */
public final class NewModelWizard extends Wizard implements INewWizard {
  private static final String USUAL_PROJECT = "my-models";

  private Optional<IContainer> folder = Optional.empty();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Model");
    folder =
        Projects.selected(selection == null ? StructuredSelection.EMPTY : selection)
            .findFirst()
            .map(
                resource ->
                    resource instanceof IContainer container ? container : resource.getParent())
            .map(
                container ->
                    List.of(container.getProjectRelativePath().segments())
                            .contains(ResultFolder.RESULTS)
                        ? container.getProject()
                        : container)
            .filter(IContainer::isAccessible);
    addPage(new ChainPage(folder.map(IContainer::getName).orElse(USUAL_PROJECT)));
  }

  @Override
  public boolean performFinish() {
    ChainPage page = (ChainPage) getStartingPage();
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    try {
      IProject usual = ResourcesPlugin.getWorkspace().getRoot().getProject(USUAL_PROJECT);
      IContainer place =
          folder.isPresent()
              ? folder.get()
              : usual.isOpen()
                  ? usual
                  : Projects.create(Projects.freeName(USUAL_PROJECT), Template.EMPTY);
      IFile file = Projects.createFile(place, page.fileName(), ".model", page.text());
      BasicNewResourceWizard.selectAndReveal(file, window);
      IDE.openEditor(window.getActivePage(), file);
      ExploreEditor.open(window.getActivePage(), file);
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
