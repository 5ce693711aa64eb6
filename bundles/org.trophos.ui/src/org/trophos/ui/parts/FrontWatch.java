package org.trophos.ui.parts;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.workspace.Projects;

/** Tells a view which file is in front, whenever that changes or some file does. */
@NonNullByDefault({})
public final class FrontWatch implements IPartListener2, IResourceChangeListener {
  /** Milliseconds in which several changes count as one. */
  private static final int PAUSE = 150;

  private final Control owner;
  private final Runnable tell;

  /** It ends with the control. The page's own selection counts if the explorer is active. */
  public FrontWatch(Control owner, IWorkbenchPage page, Consumer<Optional<IFile>> listener) {
    this.owner = owner;
    this.tell =
        () -> {
          if (!owner.isDisposed()) {
            listener.accept(
                Stream.concat(
                        page.getSelection() instanceof IStructuredSelection chosen
                            ? Projects.selected(chosen)
                            : Stream.empty(),
                        Projects.inFront(page).stream())
                    .filter(IFile.class::isInstance)
                    .map(IFile.class::cast)
                    .findFirst());
          }
        };
    ISelectionListener selections =
        (part, selection) -> {
          if (part instanceof IEditorPart
              || IPageLayout.ID_PROJECT_EXPLORER.equals(part.getSite().getId())) {
            changed();
          }
        };
    page.addPartListener(this);
    page.addPostSelectionListener(selections);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    owner.addDisposeListener(
        event -> {
          page.removePartListener(this);
          page.removePostSelectionListener(selections);
          ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        });
    changed();
  }

  private void changed() {
    Latest.onScreen(owner, () -> owner.getDisplay().timerExec(PAUSE, tell));
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    if (part instanceof IEditorReference) {
      changed();
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    changed();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    changed();
  }
}
