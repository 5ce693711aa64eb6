package org.trophos.ui.editors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;

/** The editor of models: the source, and below it the equations as they would be printed. */
@NonNullByDefault({})
public final class ModelEditor extends SourceEditor {
  private EquationsPane equations;

  public ModelEditor() {
    super(new EquationLanguage());
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm halves = split(parent, SWT.VERTICAL);
    equations = new EquationsPane(halves);
    halves.setWeights(60, 40);
  }

  @Override
  void reconciled() {
    super.reconciled();
    equations.show(path(), document().get());
  }
}
