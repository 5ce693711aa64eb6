package org.trophos.rcp;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.trophos.ui.workspace.ProblemsView;

/** Projects on the left, with the runs in progress and the errors below them and the editors. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.trophos.rcp.perspective";

  @Override
  public void createInitialLayout(@Nullable IPageLayout given) {
    IPageLayout layout = Objects.requireNonNull(given);
    layout
        .createFolder("left", IPageLayout.LEFT, 0.24f, layout.getEditorArea())
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("runs", IPageLayout.BOTTOM, 0.66f, "left")
        .addView(IPageLayout.ID_PROGRESS_VIEW);
    layout
        .createFolder("errors", IPageLayout.BOTTOM, 0.78f, layout.getEditorArea())
        .addView(ProblemsView.ID);
    Menus.WIZARDS.forEach(layout::addNewWizardShortcut);
  }
}
