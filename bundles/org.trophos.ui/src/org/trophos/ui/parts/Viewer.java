package org.trophos.ui.parts;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** An editor that only shows something, and so has nothing to save. */
@NonNullByDefault({})
public abstract class Viewer extends EditorPart {
  private Control content;

  /** Makes the one control that fills the editor. */
  protected abstract Control create(Composite parent);

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    setSite(site);
    setInput(input);
  }

  @Override
  public final void createPartControl(Composite parent) {
    content = create(parent);
  }

  @Override
  public void setFocus() {
    content.forceFocus();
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
  public void doSave(IProgressMonitor monitor) {
    // There is nothing to save.
  }

  @Override
  public void doSaveAs() {
    // As above.
  }
}
