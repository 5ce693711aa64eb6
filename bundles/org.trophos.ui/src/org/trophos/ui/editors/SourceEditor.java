package org.trophos.ui.editors;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;

/** A text editor with highlighting, and with errors explained where the pointer rests. */
@NonNullByDefault({})
abstract class SourceEditor extends TextEditor {
  private static final int INDENT = 2;
  private static final int MARGIN = 8;

  SourceEditor(Function<String, List<Highlight>> highlighter) {
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(getPreferenceStore()) {
          @Override
          public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            LineColouring colouring =
                new LineColouring(
                    highlighter,
                    () -> viewer.getTextWidget().getBackground().getRGB().getHSB()[2] < 0.5);
            PresentationReconciler reconciler = new PresentationReconciler();
            reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
            reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
            return reconciler;
          }

          @Override
          public int getTabWidth(ISourceViewer viewer) {
            return INDENT;
          }
        });
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    getSourceViewer().getTextWidget().setLeftMargin(MARGIN);
  }

  /** YAML forbids tabs. */
  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    menu.remove(ITextEditorActionConstants.CONTEXT_PREFERENCES);
    menu.remove(ITextEditorActionConstants.SHIFT_LEFT);
    menu.remove(ITextEditorActionConstants.SHIFT_RIGHT);
    Stream.of(menu.getItems()).filter(IMenuManager.class::isInstance).forEach(menu::remove);
  }
}
