package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.ui.tests.Screen.page;
import static org.trophos.ui.tests.Screen.waitUntil;
import static org.trophos.ui.tests.Screen.window;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.ui.editors.Renaming;
import org.trophos.ui.run.RunJob;
import org.trophos.ui.run.RunsView;
import org.trophos.ui.wizards.ConvertWizard;
import org.trophos.ui.workspace.Projects;

class EditorsTest extends Workbench {
  private static final String EXPERIMENT =
      "model: predator-prey.model  # mine\n"
          + "set: {K: 2}\n"
          + "steps:\n"
          + "  a:\n"
          + "    analysis: simulate\n"
          + "    until: 5*K   # days\n";

  private static List<String> marks(ITextEditor editor) {
    List<String> marks = new ArrayList<>();
    editor
        .getDocumentProvider()
        .getAnnotationModel(editor.getEditorInput())
        .getAnnotationIterator()
        .forEachRemaining(
            mark -> {
              if (mark.getType().endsWith("error") && !mark.isMarkedDeleted()) {
                marks.add(mark.getText());
              }
            });
    return marks;
  }

  @Test
  void errorsShowBeforeTheFileIsSavedAndEquationsCanBeCopied() throws Exception {
    ITextEditor editor =
        (ITextEditor) IDE.openEditor(page(), file("m.model", "population x = 1\nx' = x/2"));
    waitUntil(
        () ->
            Screen.find(window().getShell(), Link.class).stream()
                    .filter(link -> link.getText().contains("LaTeX"))
                    .count()
                == 2);
    Screen.find(window().getShell(), Link.class).stream()
        .filter(link -> link.getText().contains("LaTeX"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    assertTrue(
        ((String) clipboard.getContents(TextTransfer.getInstance()))
            .contains("\\frac{dx}{dt} &= \\frac{x}{2}"));
    clipboard.dispose();
    Screen.document(editor).set("population x = 1\nx' = k*x");
    waitUntil(
        () -> marks(editor).size() == 1 && marks(editor).get(0).startsWith("unknown name 'k'"));
  }

  @Test
  void anOdeFileIsCheckedAndConvertedByTheWizard() throws Exception {
    IFile source = file("decay.ode", "par k=1/4\nx'=-k*x\n");
    IFile other = source.getProject().getFile("notes.xml");
    other.create("<notes/>".getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    waitUntil(
        () ->
            source.getProject().findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_ONE)
                == IMarker.SEVERITY_WARNING);
    ConvertWizard wizard = new ConvertWizard(source);
    WizardDialog dialog = new WizardDialog(Screen.window().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    assertTrue(Screen.find(dialog.getShell(), Text.class).get(1).getText().contains("and not 1/4"));
    assertTrue(wizard.performFinish());
    dialog.close();
    assertEquals("decay.model", page().getActiveEditor().getTitle());
    assertTrue(Screen.text().contains("x' = -k*x"), Screen.text());
  }

  @Test
  void theFormAndTheSourceFollowEachOther() throws Exception {
    IDocument document = Screen.document(IDE.openEditor(page(), file("a.experiment", EXPERIMENT)));
    Screen.controlFor(List.of("steps", "a", "until"), Text.class).setText("9");
    Screen.controlFor(List.of("steps", "a", "every"), Text.class).setText("0.5");
    waitUntil(() -> document.get().equals(EXPERIMENT.replace("5*K", "9") + "    every: 0.5\n"));
    document.set(EXPERIMENT.replace("simulate", "control"));
    waitUntil(
        () ->
            Screen.find(window().getShell(), Text.class).stream()
                .anyMatch(field -> List.of("steps", "a", "pest").equals(field.getData())));
  }

  @Test
  void aNameLeadsToItsDeclarationAndIsRenamedInTheProject() throws Exception {
    IFile experiment = file("a.experiment", EXPERIMENT);
    ((ITextEditor) IDE.openEditor(page(), experiment))
        .selectAndReveal(EXPERIMENT.indexOf("K   "), 0);
    command("declaration");
    assertEquals(
        "K",
        ((ITextSelection)
                ((ITextEditor) page().getActiveEditor()).getSelectionProvider().getSelection())
            .getText());
    Renaming.perform(Projects.inFront(page()).orElseThrow(), "K", "κ");
    assertEquals(EXPERIMENT.replace("K", "κ"), experiment.readString());
    assertEquals("κ", Projects.read(experiment).model().parameters().get(1).name());
  }

  private static List<String> runs() {
    return Stream.of(Screen.find(window().getShell(), Table.class).get(0).getItems())
        .map(item -> item.getText(1))
        .toList();
  }

  private static void act(String text) {
    Stream.of(
            page()
                .findView(RunsView.ID)
                .getViewSite()
                .getActionBars()
                .getToolBarManager()
                .getItems())
        .map(item -> ((ActionContributionItem) item).getAction())
        .filter(action -> action.getText().equals("&" + text))
        .findFirst()
        .orElseThrow()
        .run();
  }

  @Test
  void runsAreListedMarkedRepeatedAndCompared() throws Exception {
    IFile experiment = file("a.experiment", EXPERIMENT);
    IEditorPart editor = IDE.openEditor(page(), experiment);
    command("runAll");
    waitUntil(
        () -> runs().equals(List.of("ok")) && Job.getJobManager().find(RunJob.FAMILY).length == 0);
    assertEquals(
        1,
        RunHistory.of(
                experiment.getProject().getFile("time-series.experiment").getLocation().toPath())
            .size());
    Screen.document(editor).set(EXPERIMENT.replace("K: 2", "K: 3"));
    editor.doSave(new NullProgressMonitor());
    waitUntil(() -> runs().equals(List.of("inputs changed")));
    act("Rerun");
    waitUntil(
        () ->
            runs().equals(List.of("inputs changed", "inputs changed"))
                && Screen.text().contains("At t = 10,"));
    new RunJob(experiment).schedule();
    waitUntil(
        () ->
            runs().size() == 3
                && runs().get(0).equals("ok")
                && Screen.text().contains("At t = 15,"));
    act("Compare");
    waitUntil(
        () ->
            Screen.text().contains("Changed: K from 2 to 3.")
                && Screen.plot("time t")
                    .filter(plot -> plot.labels().containsAll(List.of("A: prey", "B: prey")))
                    .isPresent());
  }
}
