package org.trophos.ui.wizards;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.trophos.ui.workspace.Projects;

/** Creates a project from the starter or from one of the examples. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  private final ProjectPage page = new ProjectPage();

  @Override
  public void init(@Nullable IWorkbench workbench, @Nullable IStructuredSelection selection) {
    setWindowTitle("New Project");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    try {
      IProject project = Projects.create(page.projectName(), page.template());
      Projects.present(
          project, PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage());
      return true;
    } catch (CoreException e) {
      page.setErrorMessage(e.getMessage());
      return false;
    }
  }
}
