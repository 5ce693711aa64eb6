package org.trophos.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trophos.ui.workspace.Projects;
import org.trophos.ui.workspace.Template;

/** Asks what a new project starts from, and for its name. */
final class ProjectPage extends WizardPage {
  private static final int WIDTH = 560;
  private static final int DESCRIPTION_HEIGHT = 90;

  private final List<Template> templates = Template.all();
  private Template template = templates.get(0);
  private String projectName = "";

  ProjectPage() {
    super("project", "New Project", null);
    setDescription("Start from a small model of your own, or from one of the papers.");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).spacing(10, 10).applyTo(area);
    org.eclipse.swt.widgets.List choices =
        new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
    templates.forEach(one -> choices.add(one.title()));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(choices);
    Label description = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH, DESCRIPTION_HEIGHT).applyTo(description);
    new Label(area, SWT.NONE).setText("Project &name:");
    Text name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(name);

    name.addModifyListener(event -> rename(name.getText().strip()));
    Runnable choose =
        () -> {
          boolean isProposed =
              projectName.isEmpty() || projectName.equals(Projects.freeName(template.name()));
          template = templates.get(Math.max(0, choices.getSelectionIndex()));
          description.setText(template.description());
          if (isProposed) {
            name.setText(Projects.freeName(template.name()));
          }
        };
    choices.addListener(SWT.Selection, event -> choose.run());
    choices.select(0);
    choose.run();
    setControl(area);
  }

  private void rename(String name) {
    projectName = name;
    Optional<String> objection = Projects.objection(name);
    setErrorMessage(null);
    objection.ifPresent(this::setErrorMessage);
    setPageComplete(objection.isEmpty());
  }

  Template template() {
    return template;
  }

  String projectName() {
    return projectName;
  }
}
