package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.trophos.ui.tests.Screen.page;
import static org.trophos.ui.tests.Screen.waitUntil;
import static org.trophos.ui.tests.Screen.window;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.core.chart.Layer;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.Step;
import org.trophos.figures.Figures;
import org.trophos.figures.Viewpoint;
import org.trophos.model.Values;
import org.trophos.ui.charts.internal.ChartCanvas;
import org.trophos.ui.explore.ExploreEditor;
import org.trophos.ui.run.RunJob;
import org.trophos.ui.wizards.NewModelWizard;
import org.trophos.ui.workspace.Projects;

/**
 * The starter's predator and prey rest at prey = 5/7 for K between 5/7 and 17/7, and cycle beyond.
 */
class ExploreTest extends Workbench {
  private static void slide(String name, double part) {
    Scale scale = Screen.controlFor(name, Scale.class);
    scale.setSelection((int) (part * scale.getMaximum()));
    scale.notifyListeners(SWT.Selection, new Event());
  }

  private static boolean marks(String label) {
    return Screen.plot("K").stream()
        .flatMap(plot -> plot.chart().layers().stream())
        .anyMatch(layer -> layer instanceof Layer.Rule rule && rule.label().equals(label));
  }

  @Test
  void theWizardLeadsToAPhasePlaneAndADiagramThatFollowASlider() throws Exception {
    NewModelWizard wizard = new NewModelWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog = new WizardDialog(window().getShell(), wizard);
    dialog.setBlockOnOpen(false);
    dialog.open();
    assertTrue(wizard.performFinish());
    dialog.close();
    waitUntil(() -> Screen.text().contains("A stable cycle") && marks("K = 3"));
    for (double part : new double[] {0.9, 0.5, 0.7, 0.2}) {
      slide("K", part);
    }
    waitUntil(() -> Screen.text().contains("Stable focus at prey = 0.71428571") && marks("K = 2"));

    Screen.click("prey", 1.5, 0.3);
    waitUntil(
        () ->
            Screen.plot("prey").orElseThrow().chart().layers().stream()
                    .filter(
                        layer ->
                            layer instanceof Layer.Line line && line.label().equals("trajectory"))
                    .count()
                == 2);
    Screen.press("Save as Experiment");
    Experiment saved = Projects.read(Projects.inFront(page()).orElseThrow());
    assertEquals(
        List.of("simulate", "phase-plane", "bifurcation"),
        saved.steps().stream().map(Step::analysisId).toList());
    assertEquals(2, Values.of(saved.model()).constants()[1]);
    assertEquals(1.5, Values.of(saved.model()).initialState()[0], 0.05);
  }

  @Test
  void itFollowsTheTextAndCopesWithDelaysAndErrors() throws Exception {
    IFile model =
        file(
            "lag.model",
            "population x = 1, y = 1\nparameter τ = 1\nx' = x*(2 - x(t - τ)/9 - y)\ny' = x - y");
    IDocument document = Screen.document(IDE.openEditor(page(), model));
    command("explore");
    waitUntil(() -> Screen.plot("x").isPresent() && Screen.text().contains("x = 1.8"));
    document.set("population x = ");
    waitUntil(() -> Screen.plot("x").isEmpty());
    document.set("population x = 1\nx' = x^2");
    waitUntil(() -> Screen.text().contains("blows up at t = 1"));
  }

  @Test
  void aCellOfAMapOpensItsDynamics() throws Exception {
    new RunJob(
            file(
                "map.experiment",
                "model: predator-prey.model\n"
                    + "steps: {map: {analysis: sweep, vary: {K: {from: 2, to: 4, count: 2}, r:"
                    + " {from: 1, to: 2, count: 2}}, run: {analysis: simulate, until: 7, set: {m:"
                    + " 0.3}}}}"))
        .schedule();
    waitUntil(() -> Screen.plot("K").isPresent());
    Screen.click("K", 2.3, 1.9);
    waitUntil(
        () ->
            page().getActiveEditor() instanceof ExploreEditor
                && Screen.text().contains("prey = 1, predator = 2")
                && Screen.text().contains("At t = 7"));
  }

  @Test
  void aChartIsZoomedAndResetAndExportedAsPdf(@TempDir Path folder) throws Exception {
    new RunJob(
            file(
                "a.experiment",
                "model: predator-prey.model\nsteps: {a: {analysis: simulate, until: 10}}"))
        .schedule();
    waitUntil(() -> Screen.plot("time t").isPresent());
    ChartCanvas canvas = Screen.canvas("time t").orElseThrow();
    Event key = new Event();
    key.character = '+';
    canvas.control().notifyListeners(SWT.KeyDown, key);
    waitUntil(
        () ->
            Math.abs(
                    canvas
                            .plot()
                            .orElseThrow()
                            .viewpoint()
                            .horizontal(canvas.chart().orElseThrow())
                            .to()
                        - 9)
                < 1e-9);
    assertEquals(Set.of("prey", "predator"), canvas.plot().orElseThrow().labels());
    Figures.export(canvas.chart().orElseThrow(), canvas.viewpoint(), folder.resolve("a.pdf"));
    assertTrue(
        Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1).startsWith("%PDF"));
    key.character = '0';
    canvas.control().notifyListeners(SWT.KeyDown, key);
    assertEquals(Viewpoint.USUAL, canvas.viewpoint());
  }
}
