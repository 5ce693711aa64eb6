package org.trophos.ui.editors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/**
 * The editor of {@code .experiment} files: the source, and beside it a form for the step that the
 * caret is in.
 */
@NonNullByDefault({})
public final class ExperimentEditor extends SourceEditor {
  private ExperimentForm form;

  public ExperimentEditor() {
    super(new ExperimentLanguage());
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = split(parent, SWT.HORIZONTAL);
    form = new ExperimentForm(halves, this);
    halves.setWeights(62, 38);
    form.refresh();
  }

  @Override
  void reconciled() {
    super.reconciled();
    form.refresh();
  }

  @Override
  protected void handleCursorPositionChanged() {
    super.handleCursorPositionChanged();
    if (form != null && getSourceViewer().getTextWidget().isFocusControl()) {
      form.follow(getSourceViewer().getSelectedRange().x);
    }
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    form.commit();
    super.doSave(monitor);
  }
}
