package org.trophos.ui.run;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.FrontWatch;
import org.trophos.ui.parts.Panels;
import org.trophos.ui.results.ComparisonEditor;
import org.trophos.ui.workspace.Projects;

/** The runs of the experiment in front, with those marked whose inputs have changed since. */
@NonNullByDefault({})
public final class RunsView extends ViewPart {
  public static final String ID = "org.trophos.ui.runs";

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final Latest reading = new Latest(Duration.ZERO);
  private final Action open =
      action(
          "&Open",
          "Opens the run's result",
          () -> RunJob.open(getSite().getWorkbenchWindow(), chosen().get(0)));
  private final Action repeat =
      action(
          "&Rerun",
          "Runs it again from the inputs that it stored",
          () -> RunJob.repeating(chosen().get(0)).schedule());
  private final Action compare =
      action(
          "&Compare", "Compares two selected runs, or one with the run before it", this::compare);
  private Table table;
  private Path experiment;
  private List<RunHistory.Entry> entries = List.of();

  private static Action action(String text, String help, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setToolTipText(help);
    action.setEnabled(false);
    return action;
  }

  @Override
  public void createPartControl(Composite parent) {
    table = Panels.table(parent, SWT.MULTI, List.of("Started", "Status"), 4, 5);
    table.setHeaderVisible(false);
    MenuManager menu = new MenuManager();
    for (Action action : List.of(open, repeat, compare)) {
      getViewSite().getActionBars().getToolBarManager().add(action);
      menu.add(action);
    }
    setContentDescription("Open an experiment to see its runs.");
    table.setMenu(menu.createContextMenu(table));
    table.addListener(SWT.Selection, event -> enable());
    table.addListener(SWT.DefaultSelection, event -> open.run());
    new FrontWatch(table, getSite().getPage(), this::follow);
  }

  /**
   * From a model, the list stays with the last experiment, whose runs an edit has just made stale.
   */
  private void follow(Optional<IFile> file) {
    Path last = experiment;
    boolean isExperiment = file.filter(Projects::isExperiment).isPresent();
    Optional<Path> front = file.map(IFile::getLocation).map(IPath::toPath);
    reading.submit(
        heartbeat -> {
          Optional<Path> found =
              (isExperiment ? front : front.flatMap(RunsView::experimentOf))
                  .or(() -> Optional.ofNullable(last));
          found.ifPresent(
              path -> {
                List<RunHistory.Entry> runs = RunHistory.of(path);
                Latest.onScreen(table, () -> show(path, runs));
              });
        });
  }

  private static Optional<Path> experimentOf(Path result) {
    try {
      return result.endsWith(ResultFolder.RESULT) && result.getNameCount() > 2
          ? Optional.of(
              result
                  .getParent()
                  .getParent()
                  .resolveSibling(
                      new ResultFolder(result.getParent())
                          .read()
                          .get("provenance")
                          .get("experiment")
                          .get("file")
                          .text()))
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private void show(Path path, List<RunHistory.Entry> runs) {
    if (path.equals(experiment) && runs.equals(entries)) {
      return;
    }
    experiment = path;
    entries = runs;
    setContentDescription(Experiment.nameOf(path));
    table.removeAll();
    for (RunHistory.Entry run : runs) {
      TableItem item = new TableItem(table, SWT.NONE);
      List<String> remarks =
          new ArrayList<>(
              run.changed().isEmpty() || run.status() != org.trophos.core.internal.results.Status.OK
                  ? List.of(run.status().word())
                  : List.of());
      if (!run.changed().isEmpty()) {
        remarks.add((run.changed().equals(List.of("model")) ? "model" : "inputs") + " changed");
      }
      remarks.addAll(run.overrides());
      item.setText(new String[] {MOMENT.format(run.started()), String.join(", ", remarks)});
      if (!run.changed().isEmpty()) {
        item.setImage(
            1,
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
      }
    }
    if (runs.isEmpty()) {
      new TableItem(table, SWT.NONE).setText("Not yet run");
    } else {
      table.select(0);
    }
    enable();
  }

  private List<ResultFolder> chosen() {
    return IntStream.of(table.getSelectionIndices())
        .filter(index -> index < entries.size())
        .sorted()
        .mapToObj(index -> entries.get(index).folder())
        .toList();
  }

  private void enable() {
    int count = chosen().size();
    open.setEnabled(count == 1);
    repeat.setEnabled(count == 1);
    compare.setEnabled(count == 2 || count == 1 && table.getSelectionIndex() + 1 < entries.size());
  }

  private void compare() {
    List<ResultFolder> chosen = chosen();
    try {
      ComparisonEditor.open(
          getSite().getPage(),
          chosen.size() == 2 ? chosen.get(1) : entries.get(table.getSelectionIndex() + 1).folder(),
          chosen.get(0));
    } catch (PartInitException e) {
      ErrorDialog.openError(
          getSite().getShell(), "Compare", "The runs could not be compared.", e.getStatus());
    }
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
