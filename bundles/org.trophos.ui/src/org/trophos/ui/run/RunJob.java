package org.trophos.ui.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.progress.IProgressConstants;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.FolderLock;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.Progress;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.core.internal.run.StoredRun;
import org.trophos.figures.Figures;
import org.trophos.model.InputException;
import org.trophos.ui.results.ResultEditor;
import org.trophos.ui.welcome.Preferences;
import org.trophos.ui.workspace.Projects;

/**
 * Makes one run in the background, and opens its result. Runs take their turns, since each uses all
 * threads.
 */
public final class RunJob extends Job {
  /** The family of all runs, for the job manager. */
  public static final Object FAMILY = new Object();

  static final int TICKS = 1000;
  static final ISchedulingRule QUEUE = new Queue();

  /** Brings the run into being, or finds it. */
  private interface Source {
    StoredRun run(Runner runner) throws InputException, IOException;
  }

  @NonNullByDefault({})
  private static final class Queue implements ISchedulingRule {
    @Override
    public boolean contains(ISchedulingRule rule) {
      return rule == this;
    }

    @Override
    public boolean isConflicting(ISchedulingRule rule) {
      return rule == this;
    }
  }

  private final Source source;
  private final Path home;
  private boolean opensResult = true;

  private RunJob(String name, Path home, Source source) {
    super(name);
    this.home = home;
    this.source = source;
    setPriority(LONG);
    setRule(QUEUE);
  }

  public RunJob(IFile file) {
    this(
        Experiment.nameOf(file.getLocation().toPath()),
        file.getParent().getLocation().toPath(),
        runner -> {
          Experiment experiment = Projects.read(file);
          return runner.begin(experiment, experiment.newResultFolder());
        });
  }

  /** Goes on with a run that was cancelled or cut off. */
  public static RunJob resuming(ResultFolder folder) {
    return new RunJob(
        folder.path().getFileName().toString(),
        folder.path(),
        runner -> StoredRun.read(folder.path(), runner.catalog()).resumable(runner.version()));
  }

  /** Makes a new run, beside an earlier one, from that one's stored inputs. */
  public static RunJob repeating(ResultFolder folder) {
    return new RunJob(
        folder.path().getFileName().toString(),
        folder.path(),
        runner -> {
          Experiment experiment = StoredRun.read(folder.path(), runner.catalog()).experiment();
          return runner.begin(
              experiment, ResultFolder.createIn(folder.path().getParent(), experiment.name()));
        });
  }

  /**
   * This job, which leaves its result to be opened from the Progress view, as one of many should.
   */
  public RunJob quietly() {
    opensResult = false;
    return this;
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    // By this the Progress view keeps only the last run of each experiment.
    return family == FAMILY || family instanceof RunJob other && other.getName().equals(getName());
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor given) {
    IProgressMonitor monitor = IProgressMonitor.nullSafe(given);
    monitor.beginTask("", TICKS);
    Runner runner =
        new Runner(
            Extensions.installed(), Extensions.version(), Figures::write, Preferences.threads());
    try {
      StoredRun run = source.run(runner);
      ResultFolder folder = run.folder();
      present(folder, false);
      Value result;
      try (FolderLock lock = FolderLock.of(folder)) {
        result =
            runner.proceed(
                run, lock, step -> true, new Listener(monitor, () -> present(folder, opensResult)));
      }
      present(folder, opensResult && !monitor.isCanceled());
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      keepInProgressView(folder);
      return result.get("status").text().equals("ok")
          ? Status.info(result.get("title").text())
          : Status.info("A step or an expectation failed: " + result.get("title").text());
    } catch (InputException e) {
      refuse(getName(), home, e);
      return Status.CANCEL_STATUS;
    } catch (IOException e) {
      return Status.error("The results could not be written: " + FileFaults.cause(e) + ".", e);
    }
  }

  static void present(ResultFolder folder, boolean isOpened) {
    new RefreshJob(folder, isOpened).schedule();
  }

  /** Cancels all runs, and waits until the workspace knows what they have left. */
  public static void endAll() throws InterruptedException {
    getJobManager().cancel(FAMILY);
    getJobManager().join(FAMILY, null);
    getJobManager().join(RefreshJob.FAMILY, null);
  }

  private void keepInProgressView(ResultFolder folder) {
    setProperty(IProgressConstants.KEEPONE_PROPERTY, true);
    setProperty(
        IProgressConstants.ACTION_PROPERTY,
        new Action("Open the result") {
          @Override
          public void run() {
            inWorkbench(window -> open(window, folder));
          }
        });
  }

  static void inWorkbench(Consumer<IWorkbenchWindow> task) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (!workbench.isClosing()) {
      workbench
          .getDisplay()
          .asyncExec(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst().ifPresent(task));
    }
  }

  /** Opens a run's result, or brings it to the front. */
  public static void open(IWorkbenchWindow window, ResultFolder folder) {
    Optional<IFile> file = Projects.fileAt(folder.resultFile());
    try {
      if (file.isPresent()) {
        IDE.openEditor(window.getActivePage(), file.get(), ResultEditor.ID);
      } else {
        IDE.openEditor(window.getActivePage(), folder.resultFile().toUri(), ResultEditor.ID, true);
      }
    } catch (PartInitException e) {
      ErrorDialog.openError(
          window.getShell(), "Run", "The result could not be opened.", e.getStatus());
    }
  }

  static void refuse(String name, Path home, InputException faults) {
    String first =
        String.valueOf(faults.getMessage())
            .replace(home + File.separator, "")
            .lines()
            .limit(8)
            .collect(Collectors.joining("\n\n"));
    inWorkbench(
        window ->
            ErrorDialog.openError(
                window.getShell(), "Run", name + " cannot run yet.", Status.error(first)));
  }

  /** Passes the runner's progress on to the Progress view, and Cancel back. */
  static final class Listener implements RunListener {
    /** Nanoseconds between changes of the text. */
    private static final long INTERVAL = 250_000_000L;

    private final IProgressMonitor monitor;
    private long due = System.nanoTime();
    private int ticks;
    private Optional<Runnable> onFirstShow;

    Listener(IProgressMonitor monitor, Runnable onFirstShow) {
      this.monitor = monitor;
      this.onFirstShow = Optional.of(onFirstShow);
    }

    @Override
    public void showStarted() {
      onFirstShow.ifPresent(Runnable::run);
      onFirstShow = Optional.empty();
    }

    @Override
    public void progress(Progress progress) {
      if (System.nanoTime() - due >= 0) {
        due = System.nanoTime() + INTERVAL;
        monitor.subTask(progress.inWords());
        int reached = Math.max(ticks, (int) (progress.ofRun() * TICKS));
        monitor.worked(reached - ticks);
        ticks = reached;
      }
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCanceled();
    }
  }
}
