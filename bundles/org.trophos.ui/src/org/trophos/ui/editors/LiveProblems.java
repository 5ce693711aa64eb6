package org.trophos.ui.editors;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.language.Edit;
import org.trophos.ui.workspace.Markers;

/**
 * Checks an editor's text whenever typing pauses. While it is open, these marks stand in for the
 * saved file's.
 */
@NonNullByDefault({})
final class LiveProblems implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

  private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

  /** More marks than this would only hide the first, which is the one to mend. */
  private static final int MOST = 200;

  private final SourceEditor editor;
  private IDocument document;
  private Annotation[] shown = {};

  LiveProblems(SourceEditor editor) {
    this.editor = editor;
  }

  /**
   * The problems of a text. One that lies in another file is put at the top, with its place in the
   * message.
   */
  List<Problem> of(String text) {
    SourceFile source = SourceFile.of(editor.path(), text);
    boolean isForeign =
        Extensions.installed().readsModel(source.name())
            && !Extensions.installed().recognizes(text, source.name());
    return (isForeign ? List.<Problem>of() : ExperimentReader.check(source, Extensions.installed()))
        .stream()
            .limit(MOST)
            .map(
                problem ->
                    problem.place().file().equals(source.name())
                        ? problem
                        : new Problem(new Place(source.name(), 1, 1, 1), problem.toString()))
            .toList();
  }

  /** The problems on the line of an offset, those at the offset first. */
  List<Problem> near(String text, int offset) {
    return of(text).stream()
        .filter(
            problem ->
                Edit.lineStart(text, Edit.at(text, problem.place()).start())
                    == Edit.lineStart(text, offset))
        .sorted(
            Comparator.comparing(
                problem -> !Markers.span(text, problem.place()).overlapsWith(offset, 0)))
        .toList();
  }

  @Override
  public void reconcile(IRegion partition) {
    String text = document.get();
    Map<Annotation, Position> marks = new LinkedHashMap<>();
    of(text)
        .forEach(
            problem ->
                marks.put(
                    new Annotation(ERROR, false, problem.message()),
                    Markers.span(text, problem.place())));
    ExperimentReader.warnings(SourceFile.of(editor.path(), text), Extensions.installed()).stream()
        .limit(MOST)
        .forEach(
            warning ->
                marks.put(
                    new Annotation(WARNING, false, warning.message()),
                    Markers.span(text, warning.place())));
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (editor.annotations() instanceof IAnnotationModelExtension model
                  && text.equals(document.get())) {
                editor
                    .annotations()
                    .getAnnotationIterator()
                    .forEachRemaining(old -> old.markDeleted(old instanceof MarkerAnnotation));
                model.replaceAnnotations(shown, marks);
                shown = marks.keySet().toArray(Annotation[]::new);
                editor.reconciled();
              }
            });
  }

  void clear() {
    if (editor.annotations() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(shown, Map.of());
    }
  }

  @Override
  public void reconcile(DirtyRegion changed, IRegion part) {
    reconcile(part);
  }

  @Override
  public void initialReconcile() {
    reconcile(null);
  }

  @Override
  public void setDocument(IDocument checked) {
    document = checked;
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {
    // A check is too short to be cancelled.
  }
}
