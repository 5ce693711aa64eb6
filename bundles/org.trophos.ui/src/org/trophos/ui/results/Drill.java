package org.trophos.ui.results;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.experiment.StepRequest;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.core.internal.run.StoredRun;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Numbers;
import org.trophos.model.Place;
import org.trophos.ui.charts.ChartView;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.explore.ExploreEditor;
import org.trophos.ui.workspace.Projects;

/** Opens the dynamics at a point of a chart whose axes are parameters or initial values. */
record Drill(ResultFolder folder, String step, Value entry, Chart chart) {
  private boolean isSetting(Axis axis) {
    return entry.get("settings").entries().containsKey(axis.label());
  }

  boolean isPossible() {
    return chart.z().isEmpty() && isSetting(chart.x());
  }

  void open(ChartView.Pick pick, Control owner) {
    IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    Job.createSystem(
            "Finding the values at a point",
            (ICoreRunnable)
                monitor -> {
                  try {
                    StoredRun run = StoredRun.read(folder.path(), Extensions.installed());
                    Step chosen =
                        run.experiment().steps().stream()
                            .filter(one -> one.name().text().equals(step))
                            .findFirst()
                            .orElseThrow(
                                () ->
                                    new InputException(
                                        Place.of(step), "the stored experiment has no such step."));
                    StepRequest request =
                        StepRequest.of(
                            run.experiment(),
                            chosen,
                            run.result().get("steps"),
                            folder,
                            Extensions.installed(),
                            1);
                    Map<String, Double> settings =
                        request.settingsAt(point(pick, run.experiment().model()));
                    IFile model =
                        model(run)
                            .orElseThrow(
                                () ->
                                    new InputException(
                                        Place.of(folder.path().toString()),
                                        "this run is in no project."));
                    Latest.onScreen(owner, () -> show(page, model, settings, request.until()));
                  } catch (InputException e) {
                    Latest.onScreen(
                        owner,
                        () ->
                            MessageDialog.openInformation(
                                owner.getShell(),
                                "Explore",
                                "The dynamics there cannot be shown: "
                                    + e.problems().get(0).message()));
                  }
                })
        .schedule();
  }

  private Map<String, Double> point(ChartView.Pick pick, Model model) {
    Map<String, Double> point = new LinkedHashMap<>();
    for (Axis axis : Stream.of(chart.x(), chart.y()).filter(this::isSetting).toList()) {
      double value =
          Double.parseDouble(Numbers.rounded(axis == chart.x() ? pick.x() : pick.y(), 8));
      boolean isPopulation =
          model.variables().stream()
              .anyMatch(variable -> variable.population() && variable.name().equals(axis.label()));
      point.put(axis.label(), isPopulation ? Math.max(0, value) : value);
    }
    return point;
  }

  /** The project's own model if it is still the one that was run, and else the run's copy. */
  private Optional<IFile> model(StoredRun run) {
    SourceFile copy = run.experiment().modelSource();
    Path experiment =
        folder.path().getParent().resolveSibling(run.experiment().source().path().getFileName());
    return RunHistory.modelOf(SourceFile.of(experiment, run.experiment().source().text()))
        .filter(path -> Projects.currentText(path).filter(copy.text()::equals).isPresent())
        .flatMap(Projects::fileAt)
        .or(() -> Projects.fileAt(copy.path()));
  }

  private void show(
      IWorkbenchPage page, IFile model, Map<String, Double> settings, Optional<Double> until) {
    try {
      ExploreEditor.open(page, model).goTo(settings, until, chart.x().label());
    } catch (PartInitException e) {
      ErrorDialog.openError(null, "Explore", "The model could not be opened.", e.getStatus());
    }
  }
}
