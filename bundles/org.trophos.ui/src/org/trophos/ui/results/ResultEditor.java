package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.trophos.core.Value;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;

/**
 * Shows a run: each step's answer, with its charts and details. It reads only the result folder.
 */
public final class ResultEditor extends EditorPart {
  public static final String ID = "org.trophos.ui.resultEditor";

  private Optional<Control> focus = Optional.empty();

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    if (!(input instanceof IURIEditorInput)) {
      throw new PartInitException("A result must be a file.");
    }
    setSite(site);
    setInput(input);
    setPartName(folder().path().getFileName().toString());
  }

  private ResultFolder folder() {
    return new ResultFolder(Path.of(((IURIEditorInput) getEditorInput()).getURI()).getParent());
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite area = Panels.plain(Objects.requireNonNull(parent));
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 4).spacing(0, 4).applyTo(area);
    focus = Optional.of(area);
    try {
      Value result = folder().read();
      Panels.paragraph(area, result.get("title").text() + remark(Status.of(result)))
          .setFont(JFaceResources.getBannerFont());
      showSteps(area, result.get("steps"));
    } catch (IOException e) {
      Panels.paragraph(area, "This result cannot be shown: " + FileFaults.cause(e) + ".");
    }
  }

  private static String remark(Status status) {
    return switch (status) {
      case OK -> "";
      case FAILED -> " (a step or an expectation failed)";
      case CANCELLED -> " (cancelled before its end)";
      case UNFINISHED -> " (unfinished: it is still running, or was cut off)";
    };
  }

  private void showSteps(Composite area, Value steps) {
    CTabFolder tabs = Panels.tabs(area, SWT.TOP);
    for (String name : steps.entries().keySet()) {
      Value entry = steps.get(name);
      CTabItem tab =
          Panels.addTab(tabs, name, parent -> new StepPage(folder(), name, entry).create(parent));
      if (!Status.hasSucceeded(entry)) {
        tab.setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
      }
    }
    Panels.selectFirst(tabs);
  }

  @Override
  public void setFocus() {
    focus.ifPresent(Control::forceFocus);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    // A result is never changed.
  }

  @Override
  public void doSaveAs() {
    // As above.
  }
}
