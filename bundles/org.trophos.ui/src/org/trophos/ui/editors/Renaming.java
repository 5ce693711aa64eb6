package org.trophos.ui.editors;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.trophos.core.internal.editing.Mentions;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.model.language.Edit;
import org.trophos.model.language.Outline;
import org.trophos.ui.workspace.Projects;

/** Changes a name in a model, and in its project's experiments on it, as one step of undo. */
public final class Renaming {
  private Renaming() {}

  public static void perform(IFile model, String name, String wanted) throws CoreException {
    CompositeChange all = new CompositeChange("Rename " + name + " to " + wanted);
    Path modelPath = model.getLocation().toPath();
    all.add(
        change(
            model,
            new Outline(text(model))
                .occurrences(name).stream()
                    .map(token -> new Edit(token.start(), token.end(), wanted))
                    .toList()));
    for (IFile experiment : Projects.experimentsIn(model.getProject())) {
      String text = text(experiment);
      if (YamlTree.parse(text).isEmpty() && text.contains(model.getName())) {
        throw new CoreException(
            Status.error(
                experiment.getName()
                    + " is not valid YAML, so its names cannot be found. Mend it first."));
      }
      List<Edit> mentions = Mentions.of(text, name, Extensions.installed());
      if (!mentions.isEmpty()
          && RunHistory.modelOf(SourceFile.of(experiment.getLocation().toPath(), text))
              .filter(modelPath::equals)
              .isPresent()) {
        all.add(
            change(
                experiment,
                mentions.stream().map(one -> new Edit(one.start(), one.end(), wanted)).toList()));
      }
    }
    all.initializeValidationData(new NullProgressMonitor());
    PerformChangeOperation operation = new PerformChangeOperation(all);
    operation.setUndoManager(RefactoringCore.getUndoManager(), all.getName());
    ResourcesPlugin.getWorkspace().run(operation, new NullProgressMonitor());
    if (operation.getValidationStatus().hasFatalError()) {
      throw new CoreException(
          Status.error(
              operation
                  .getValidationStatus()
                  .getMessageMatchingSeverity(
                      org.eclipse.ltk.core.refactoring.RefactoringStatus.FATAL)));
    }
  }

  private static String text(IFile file) throws CoreException {
    return new TextFileChange("", file).getCurrentContent(new NullProgressMonitor());
  }

  private static TextFileChange change(IFile file, List<Edit> edits) {
    TextFileChange change = new TextFileChange(file.getName(), file);
    change.setEdit(new MultiTextEdit());
    edits.forEach(
        edit ->
            change.addEdit(new ReplaceEdit(edit.start(), edit.end() - edit.start(), edit.text())));
    return change;
  }
}
