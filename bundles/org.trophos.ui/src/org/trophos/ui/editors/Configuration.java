package org.trophos.ui.editors;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.trophos.core.internal.editing.Completions;
import org.trophos.core.internal.editing.QuickFixes;
import org.trophos.figures.Palette;
import org.trophos.ui.charts.internal.Pixels;
import org.trophos.ui.workspace.Markers;

/** Connects a source viewer to its editor's language. */
@NonNullByDefault({})
final class Configuration extends TextSourceViewerConfiguration {
  private static final int INDENT = 2;

  /** Milliseconds after a keystroke. */
  private static final int PAUSE = 300;

  /** Users' text is shown as it is, and never as markup. */
  private static final IInformationControlCreator PLAIN =
      shell ->
          new DefaultInformationControl(
              shell, (DefaultInformationControl.IInformationPresenter) null);

  private final SourceEditor editor;

  Configuration(SourceEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    LineColouring colouring =
        new LineColouring(
            editor.language::highlights,
            () -> Pixels.palette(viewer.getTextWidget()) == Palette.DARK);
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public int getTabWidth(ISourceViewer viewer) {
    return INDENT;
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {"#"};
  }

  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    MonoReconciler reconciler = new MonoReconciler(editor.problems, false);
    reconciler.setDelay(PAUSE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Assist(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.enableAutoActivation(true);
    assistant.setAutoActivationDelay(PAUSE);
    assistant.enableAutoInsert(true);
    assistant.setInformationControlCreator(PLAIN);
    return assistant;
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new Assist(editor));
    return assistant;
  }

  /**
   * A command such as \omega turns into its letter when anything but a letter is typed after it.
   */
  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    IAutoEditStrategy greek =
        (document, command) -> {
          if (command.length == 0
              && !command.text.isEmpty()
              && !Character.isLetter(command.text.charAt(0))) {
            Completions.greekBefore(document.get(), command.offset)
                .ifPresent(
                    edit -> {
                      command.offset = edit.start();
                      command.length = edit.end() - edit.start();
                      command.text = edit.text() + command.text;
                    });
          }
        };
    return new IAutoEditStrategy[] {new DefaultIndentLineAutoEditStrategy(), greek};
  }

  @Override
  public IInformationControlCreator getInformationControlCreator(ISourceViewer viewer) {
    return PLAIN;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new DefaultTextHover(viewer) {
      @Override
      public String getHoverInfo(ITextViewer hovered, IRegion region) {
        return explain(hovered.getDocument().get(), region.getOffset()).orElse(null);
      }

      @Override
      public IRegion getHoverRegion(ITextViewer hovered, int offset) {
        return new org.eclipse.jface.text.Region(offset, 1);
      }
    };
  }

  private Optional<String> explain(String text, int offset) {
    return editor.problems.near(text, offset).stream()
        .filter(problem -> Markers.span(text, problem.place()).includes(offset))
        .findFirst()
        .map(
            problem ->
                problem.message()
                    + (QuickFixes.of(text, problem, editor instanceof ModelEditor).isEmpty()
                        ? ""
                        : "\nCtrl+1 mends it."))
        .or(
            () ->
                editor
                    .language
                    .mention(editor.path(), text, offset)
                    .flatMap(Language.Mention::declaration)
                    .map(
                        entry ->
                            (entry.kind() + " " + entry.written() + "\n" + entry.comment())
                                .strip()))
        .or(() -> editor.language.help(text, offset));
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    IHyperlinkDetector detector =
        (hovered, region, several) ->
            editor
                .language
                .mention(editor.path(), hovered.getDocument().get(), region.getOffset())
                .filter(mention -> mention.declaration().isPresent())
                .map(mention -> new IHyperlink[] {new Link(editor, mention)})
                .orElse(null);
    return new IHyperlinkDetector[] {detector};
  }

  private record Link(SourceEditor editor, Language.Mention mention) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new org.eclipse.jface.text.Region(mention.start(), mention.end() - mention.start());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Declaration";
    }

    @Override
    public void open() {
      editor.reveal(mention);
    }
  }
}
