package org.trophos.ui.editors;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trophos.core.internal.editing.Completions;
import org.trophos.model.language.Edit;
import org.trophos.model.language.Outline;
import org.trophos.ui.workspace.Projects;

/** Go to Declaration and Rename, on the name at the caret. */
@NonNullByDefault({})
public final class NameHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (HandlerUtil.getActiveEditor(event) instanceof SourceEditor editor) {
      Optional<Language.Mention> mention =
          editor.mention().filter(one -> one.declaration().isPresent());
      editor
          .getEditorSite()
          .getActionBars()
          .getStatusLineManager()
          .setMessage(mention.isEmpty() ? "Put the caret on a name that the model declares." : "");
      if (mention.isPresent() && event.getCommand().getId().endsWith("rename")) {
        rename(mention.get(), editor.getSite().getShell());
      } else {
        mention.ifPresent(editor::reveal);
      }
    }
    return null;
  }

  private static void rename(Language.Mention mention, Shell shell) {
    Outline outline = new Outline(mention.modelText());
    InputDialog dialog =
        new InputDialog(
            shell,
            "Rename",
            "The new name of "
                + mention.name()
                + ", in the model and in the project's experiments on it:",
            mention.name(),
            wanted ->
                outline
                    .objection(mention.name(), spelled(wanted))
                    .map(text -> text.replace("&", "&&"))
                    .orElse(null));
    Optional<IFile> model = Projects.fileAt(mention.model());
    if (model.isEmpty()) {
      MessageDialog.openInformation(
          shell,
          "Rename",
          "Only a model in a project can be renamed in. File > Open Folder makes its folder one.");
    } else if (dialog.open() == Window.OK) {
      try {
        Renaming.perform(model.get(), mention.name(), spelled(dialog.getValue()));
      } catch (CoreException e) {
        ErrorDialog.openError(shell, "Rename", "Nothing was renamed.", e.getStatus());
      }
    }
  }

  /** With \omega4 as ω4. */
  private static String spelled(String typed) {
    return Pattern.compile("\\\\[A-Za-z]+")
        .matcher(typed.strip())
        .replaceAll(
            command ->
                Matcher.quoteReplacement(
                    Completions.greekBefore(command.group(), command.group().length())
                        .map(Edit::text)
                        .orElse(command.group())));
  }
}
