package org.trophos.rcp;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.trophos.ui.run.RunsView;
import org.trophos.ui.workspace.ProblemsView;

/**
 * The editors have the whole height. Beside them are the projects, the runs or the outline, and the
 * jobs.
 */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.trophos.rcp.perspective";

  @Override
  public void createInitialLayout(@Nullable IPageLayout given) {
    IPageLayout layout = Objects.requireNonNull(given);
    layout
        .createFolder("left", IPageLayout.LEFT, 0.225f, layout.getEditorArea())
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout aside = layout.createFolder("aside", IPageLayout.BOTTOM, 0.42f, "left");
    aside.addView(RunsView.ID);
    aside.addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("jobs", IPageLayout.BOTTOM, 0.6f, "aside")
        .addView(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createPlaceholderFolder("errors", IPageLayout.BOTTOM, 0.78f, layout.getEditorArea())
        .addPlaceholder(ProblemsView.ID);
    Menus.WIZARDS.forEach(layout::addNewWizardShortcut);
  }
}
