package org.trophos.ui.workspace;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** Lists the errors in the workspace's files, with no grouping to unfold first. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.trophos.ui.problems";

  public ProblemsView() {
    super("org.trophos.ui.problemList");
  }
}
