package org.trophos.ui.editors;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.trophos.model.language.Edit;

/**
 * A text editor that knows its language: errors as they are typed, help, an outline and navigation.
 */
@NonNullByDefault({})
public abstract class SourceEditor extends TextEditor {
  private static final int MARGIN = 8;

  final Language language;
  final LiveProblems problems = new LiveProblems(this);
  private OutlinePage outline;

  SourceEditor(Language language) {
    this.language = language;
    setSourceViewerConfiguration(new Configuration(this, getPreferenceStore()));
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"org.trophos.ui.sourceScope"});
  }

  /** Makes the source the first of two halves, and leaves the second to be added. */
  SashForm split(Composite parent, int direction) {
    SashForm halves = new SashForm(parent, direction);
    Composite source = new Composite(halves, SWT.NONE);
    source.setLayout(new FillLayout());
    super.createPartControl(source);
    getSourceViewer().getTextWidget().setLeftMargin(MARGIN);
    return halves;
  }

  Path path() {
    return getEditorInput() instanceof IURIEditorInput file && file.getURI() != null
        ? Path.of(file.getURI())
        : Path.of(getEditorInput().getName()).toAbsolutePath();
  }

  IDocument document() {
    return getDocumentProvider().getDocument(getEditorInput());
  }

  IAnnotationModel annotations() {
    return getDocumentProvider() == null
        ? null
        : getDocumentProvider().getAnnotationModel(getEditorInput());
  }

  /** The name at the caret. */
  Optional<Language.Mention> mention() {
    return language.mention(path(), document().get(), getSourceViewer().getSelectedRange().x);
  }

  /** Typing has paused. This is called on the screen's thread. */
  void reconciled() {
    if (outline != null) {
      outline.refresh();
    }
  }

  /** Makes an edit, as one step of undo. */
  void apply(Edit edit) {
    if (validateEditorInputState()) {
      try {
        document().replace(edit.start(), edit.end() - edit.start(), edit.text());
      } catch (BadLocationException e) {
        throw new IllegalStateException("the edit lies outside the document", e);
      }
    }
  }

  /** Opens the model at the declaration of a name. */
  void reveal(Language.Mention mention) {
    mention
        .declaration()
        .ifPresent(
            entry -> {
              try {
                IEditorPart editor =
                    mention.model().equals(path())
                        ? this
                        : IDE.openEditor(
                            getSite().getPage(),
                            mention.model().toUri(),
                            "org.trophos.ui.modelEditor",
                            true);
                if (editor instanceof ITextEditor text) {
                  text.selectAndReveal(
                      entry.name().start(), entry.name().end() - entry.name().start());
                }
              } catch (PartInitException e) {
                ErrorDialog.openError(
                    getSite().getShell(),
                    "Go to Declaration",
                    "The model could not be opened.",
                    e.getStatus());
              }
            });
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == IContentOutlinePage.class) {
      outline = new OutlinePage(this);
      return adapter.cast(outline);
    }
    return super.getAdapter(adapter);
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

  @Override
  public void dispose() {
    problems.clear();
    super.dispose();
  }
}
