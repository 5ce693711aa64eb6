package org.trophos.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.ui.workspace.Template;

/** Creates an experiment that works as it is. */
@NonNullByDefault({})
public final class NewExperimentWizard extends BasicNewResourceWizard {
  private static final String STARTER_MODEL = "predator-prey.model";
  private static final String STARTER_EXPERIMENT = "time-series.experiment";

  private WizardNewFileCreationPage page;

  @Override
  public void addPages() {
    setWindowTitle("New Experiment");
    page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            return new ByteArrayInputStream(content().getBytes(StandardCharsets.UTF_8));
          }

          @Override
          protected void createAdvancedControls(Composite parent) {
            // Linked resources would break the rule that a project is a plain folder.
          }

          @Override
          protected IStatus validateLinkedResource() {
            return org.eclipse.core.runtime.Status.OK_STATUS;
          }

          @Override
          protected void createLinkTarget() {
            // As above.
          }
        };
    page.setTitle("New Experiment");
    page.setDescription("Choose the project and the file's name.");
    page.setFileExtension("experiment");
    addPage(page);
  }

  /** An experiment names the selected model, or else the first one in its folder. */
  private String content() {

    IResource folder =
        ResourcesPlugin.getWorkspace().getRoot().findMember(page.getContainerFullPath());
    String[] beside = folder == null ? null : folder.getLocation().toFile().list();
    Stream<String> selected =
        getSelection().stream()
            .filter(IFile.class::isInstance)
            .map(file -> ((IFile) file).getName());
    String model =
        Stream.concat(selected, beside == null ? Stream.empty() : Stream.of(beside).sorted())
            .filter(Extensions.installed()::readsModel)
            .findFirst()
            .orElse(STARTER_MODEL);
    return Template.starter()
        .text(STARTER_EXPERIMENT)
        .replace(STARTER_MODEL, YamlTree.quotedIfNeeded(model));
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file == null) {
      return false;
    }
    selectAndReveal(file);
    try {
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    } catch (PartInitException e) {
      ErrorDialog.openError(
          getShell(), getWindowTitle(), "The file could not be opened.", e.getStatus());
    }
    return true;
  }
}
