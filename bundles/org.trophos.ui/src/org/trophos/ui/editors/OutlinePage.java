package org.trophos.ui.editors;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The outline of a model or an experiment. */
@NonNullByDefault({})
final class OutlinePage extends ContentOutlinePage {
  private final SourceEditor editor;

  OutlinePage(SourceEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(
        new ITreeContentProvider() {
          @Override
          public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
          }

          @Override
          public Object[] getChildren(Object heading) {
            return ((Language.Heading) heading).parts().toArray();
          }

          @Override
          public Object getParent(Object heading) {
            return null;
          }

          @Override
          public boolean hasChildren(Object heading) {
            return getChildren(heading).length > 0;
          }
        });
    tree.setLabelProvider(
        LabelProvider.createTextProvider(heading -> ((Language.Heading) heading).text()));
    tree.setAutoExpandLevel(2);
    tree.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Language.Heading heading
              && heading.start() >= 0) {
            editor.selectAndReveal(heading.start(), heading.end() - heading.start());
          }
        });
    refresh();
  }

  void refresh() {
    if (getControl() != null && !getControl().isDisposed()) {
      List<Language.Heading> headings = editor.language.outline(editor.document().get());
      if (!headings.equals(getTreeViewer().getInput())) {
        getTreeViewer().setInput(headings);
      }
    }
  }
}
