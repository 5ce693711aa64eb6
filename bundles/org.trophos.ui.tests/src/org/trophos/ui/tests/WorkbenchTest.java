package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.ui.tests.Screen.page;
import static org.trophos.ui.tests.Screen.waitUntil;
import static org.trophos.ui.tests.Screen.window;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.ui.charts.internal.ChartPanel;
import org.trophos.ui.charts.internal.ChartViews;
import org.trophos.ui.editors.ModelEditor;
import org.trophos.ui.results.ResultEditor;
import org.trophos.ui.run.RunJob;
import org.trophos.ui.wizards.NewProjectWizard;
import org.trophos.ui.workspace.Projects;

class WorkbenchTest extends Workbench {
  @Test
  void theFirstStartOpensOnTheWelcomePage() {
    assertEquals(List.of("Welcome"), FIRST_EDITORS);
    assertEquals("Trophos", page().getPerspective().getLabel());
  }

  @Test
  void theMenusAreOurOwn() throws Exception {
    IDE.openEditor(page(), file("m.model", "", StandardCharsets.UTF_8));
    assertEquals(
        List.of("&File", "&Edit", "&Run", "&View", "&Help"),
        Stream.of(window().getShell().getMenuBar().getItems()).map(MenuItem::getText).toList());
  }

  @Test
  void anExampleFromTheWizardRunsAsAJobAndShowsItsAnswerAndChart() throws Exception {
    NewProjectWizard wizard = new NewProjectWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(window().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    org.eclipse.swt.widgets.List choices =
        Screen.find(dialog.getShell(), org.eclipse.swt.widgets.List.class).get(0);
    assertEquals(6, choices.getItemCount());
    choices.select(choices.indexOf("Predator interference and blow-up"));
    choices.notifyListeners(SWT.Selection, new Event());
    assertTrue(wizard.performFinish());
    dialog.close();

    command("run");
    waitUntil(() -> page().getActiveEditor() instanceof ResultEditor);
    assertTrue(Screen.text().contains("r blows up at t = 0.30789146"), Screen.text());
    waitUntil(Screen::hasChart);
  }

  @Test
  void aRunCanBeCancelledAndItsFolderSaysSo() throws Exception {
    IFile experiment =
        file(
            "long.experiment",
            "model: predator-prey.model\nsteps: {a: {analysis: simulate, until: 1e8, every: 1e6}}",
            StandardCharsets.UTF_8);
    RunJob job = new RunJob(experiment);
    job.schedule();
    Path results = experiment.getLocation().toPath().resolveSibling("results");
    waitUntil(() -> Files.exists(results));
    job.cancel();
    waitUntil(() -> job.getResult() != null);
    assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
    experiment.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    IFolder run = (IFolder) experiment.getProject().getFolder("results").members()[0];
    IDE.openEditor(page(), run.getFile("result.json"));
    assertTrue(Screen.text().contains("cancelled before its end"), Screen.text());
  }

  /** The workspace is saved right after this, so it must not change any more. */
  @Test
  void endingAllRunsWaitsUntilTheWorkspaceKnowsTheirFiles() throws Exception {
    IFile experiment =
        file(
            "long.experiment",
            "model: predator-prey.model\nsteps: {a: {analysis: simulate, until: 1e8, every: 1e6}}",
            StandardCharsets.UTF_8);
    new RunJob(experiment).quietly().schedule();
    IFolder results = experiment.getProject().getFolder("results");
    waitUntil(() -> results.exists() && results.members().length == 1);
    Job busy =
        Job.createSystem(
            "Busy",
            monitor -> {
              LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
            });
    busy.setRule(experiment.getWorkspace().getRoot());
    busy.schedule();
    waitUntil(() -> busy.getState() == Job.RUNNING || busy.getResult() != null);
    RunJob.endAll();
    assertTrue(results.isSynchronized(IResource.DEPTH_INFINITE));
  }

  @Test
  void aSweepIsDrawnAsItFillsAndResumesAfterACancel() throws Exception {
    RunJob job =
        new RunJob(
            file(
                "map.experiment",
                "model: predator-prey.model\n"
                    + "steps: {map: {analysis: sweep, vary: {K: {from: 1, to: 9, count: 1e5}}, run:"
                    + " {analysis: simulate, until: 1e4}}}",
                StandardCharsets.UTF_8));
    job.schedule();
    waitUntil(() -> Screen.text().contains("still running") && Screen.hasChart());
    job.cancel();
    waitUntil(() -> Screen.text().contains("cancelled before its end") && job.getResult() != null);
    Screen.press("&Resume");
    waitUntil(() -> Screen.text().contains("still running"));
    Job.getJobManager().cancel(RunJob.FAMILY);
    waitUntil(() -> Job.getJobManager().find(RunJob.FAMILY).length == 0);
  }

  private static String frameLabel() {
    return Screen.find(window().getShell(), Label.class).stream()
        .map(Label::getText)
        .filter(text -> text.startsWith("Frame "))
        .findFirst()
        .orElse("");
  }

  @Test
  void aFieldIsDrawnWhileItRunsAndCanBePlayedAfterwards() throws Exception {
    IFile model = file("heat.model", "state u = 0\nu' = lap(u) + cos(t)", StandardCharsets.UTF_8);
    IFile experiment = model.getProject().getFile("heat.experiment");
    String text =
        "model: heat.model\n"
            + "steps:\n"
            + "  short: {analysis: simulate, until: 1, frames: 5, space: {s: [0, 1]}}\n"
            + "  endless: {analysis: simulate, until: 1e7, frames: 100000, space: {x: [0, 99], y:"
            + " [0, 99]}, cells: 8}";
    experiment.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    RunJob job = new RunJob(experiment);
    job.schedule();
    waitUntil(() -> frameLabel().matches("Frame (\\d{2,}) of \\1"));
    assertTrue(Screen.text().contains("still running"));
    job.cancel();
    waitUntil(() -> Screen.text().contains("cancelled before its end"));
    waitUntil(() -> frameLabel().matches("Frame \\d+ of \\d{2,}"));
    Screen.chooseTab("short");
    waitUntil(() -> frameLabel().equals("Frame 6 of 6"));

    Scale slider = Screen.find(window().getShell(), Scale.class).get(0);
    slider.setSelection(1);
    slider.notifyListeners(SWT.Selection, new Event());
    assertEquals("Frame 2 of 6", frameLabel());
    Screen.press("Play");
    waitUntil(() -> frameLabel().equals("Frame 6 of 6"));
  }

  @Test
  void errorsAreMarkedWhereTheyAreAndGoWhenMended() throws Exception {
    String text = "population 𝑥 = 1\r\n𝑥' = 𝑥*oops\r\n";
    IFile model = file("m.model", text, StandardCharsets.UTF_8);
    Callable<IMarker[]> markers =
        () -> model.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    waitUntil(() -> markers.call().length == 1);
    IMarker marker = markers.call()[0];
    assertEquals(
        "oops",
        text.substring(
            marker.getAttribute(IMarker.CHAR_START, 0), marker.getAttribute(IMarker.CHAR_END, 0)));

    ITextEditor editor = (ITextEditor) IDE.openEditor(page(), model);
    editor
        .getDocumentProvider()
        .getDocument(editor.getEditorInput())
        .replace(text.indexOf("oops"), 4, "2");
    editor.doSave(new NullProgressMonitor());
    waitUntil(() -> markers.call().length == 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void theModelEditorDecodesAndHighlights(String charset) throws Exception {
    String text = "parameter µ = 2 # é";
    IEditorPart editor = IDE.openEditor(page(), file("m.model", text, Charset.forName(charset)));
    assertInstanceOf(ModelEditor.class, editor);
    StyledText widget = (StyledText) editor.getAdapter(Control.class);
    assertEquals(text, widget.getText());
    assertEquals(SWT.BOLD, widget.getStyleRangeAtOffset(0).fontStyle);
    assertEquals(SWT.ITALIC, widget.getStyleRangeAtOffset(text.length() - 1).fontStyle);
  }

  @Test
  void aDamagedResultOpensWithAMessage() throws Exception {
    IDE.openEditor(page(), file("result.json", "{\"format\": 1, ", StandardCharsets.UTF_8));
    assertTrue(Screen.text().contains("result.json is damaged"), Screen.text());
  }

  @Test
  void aFolderFromElsewhereBecomesACheckedProject(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("m.model"), "x' = 1");
    IProject project = Projects.adopt(IPath.fromPath(folder));
    waitUntil(
        () -> project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE).length > 0);
    assertEquals(project, Projects.adopt(IPath.fromPath(folder)));
    project.delete(false, true, null);
  }

  @Test
  void aChartGoesToTheViewForItsKindOrElseThePlainOne() throws CoreException {
    Axis axis = new Axis("x", false, 0, 1);
    Shell shell = new Shell();
    assertInstanceOf(
        Label.class, ChartViews.show(shell, new Chart("caption", "", axis, axis, List.of())));
    assertInstanceOf(
        ChartPanel.class,
        ChartViews.show(shell, new Chart("unknown", "", axis, axis, List.of())).getData());
    shell.dispose();
  }
}
