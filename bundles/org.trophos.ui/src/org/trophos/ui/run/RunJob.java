package org.trophos.ui.run;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.progress.IProgressConstants;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.figures.Figures;
import org.trophos.model.InputException;
import org.trophos.ui.results.ResultEditor;
import org.trophos.ui.workspace.Projects;

/** Runs one experiment in the background, and opens its result. */
public final class RunJob extends Job {
  /** The family of all runs, for the job manager. */
  public static final Object FAMILY = new Object();

  private static final int TICKS = 1000;

  private final IFile file;

  public RunJob(IFile file) {
    super(file.getName().replace(Experiment.ENDING, ""));
    this.file = file;
    setPriority(LONG);
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == FAMILY;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor given) {
    IProgressMonitor monitor = IProgressMonitor.nullSafe(given);
    monitor.beginTask("", TICKS);
    try {
      Experiment experiment = Projects.read(file);
      ResultFolder folder = experiment.newResultFolder();
      Runner runner =
          new Runner(
              Extensions.installed(),
              Extensions.version(),
              Figures::write,
              Runtime.getRuntime().availableProcessors());
      IFolder results = file.getParent().getFolder(IPath.forPosix(ResultFolder.RESULTS));
      IFile result =
          results.getFolder(folder.path().getFileName().toString()).getFile(ResultFolder.RESULT);
      String title =
          runner
              .run(experiment, folder, new Progress(monitor, () -> openEarly(results, result)))
              .get("title")
              .text();
      results.refreshLocal(IResource.DEPTH_INFINITE, null);
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      keepInProgressView(result);
      inWorkbench(window -> open(window, result));
      return Status.info(title);
    } catch (InputException e) {
      String errors =
          e.getMessage()
              .replace(file.getParent().getLocation().addTrailingSeparator().toOSString(), "");
      inWorkbench(window -> refuse(window, errors));
      return Status.CANCEL_STATUS;
    } catch (IOException e) {
      return Status.error("The results could not be written: " + FileFaults.cause(e) + ".", e);
    } catch (CoreException e) {
      return e.getStatus();
    }
  }

  /** Opens a result while it is being made, so that its frames can be watched. */
  private static void openEarly(IFolder results, IFile result) {
    try {
      results.refreshLocal(IResource.DEPTH_INFINITE, null);
      inWorkbench(window -> open(window, result));
    } catch (CoreException e) {
      ILog.of(RunJob.class).log(e.getStatus());
    }
  }

  private void keepInProgressView(IFile result) {
    setProperty(IProgressConstants.KEEP_PROPERTY, true);
    setProperty(
        IProgressConstants.ACTION_PROPERTY,
        new Action("Open the result") {
          @Override
          public void run() {
            inWorkbench(window -> open(window, result));
          }
        });
  }

  private static void inWorkbench(Consumer<IWorkbenchWindow> task) {
    IWorkbench workbench = PlatformUI.getWorkbench();
    if (!workbench.isClosing()) {
      workbench
          .getDisplay()
          .asyncExec(() -> Stream.of(workbench.getWorkbenchWindows()).findFirst().ifPresent(task));
    }
  }

  private static void open(IWorkbenchWindow window, IFile result) {
    try {
      IDE.openEditor(window.getActivePage(), result, ResultEditor.ID);
    } catch (PartInitException e) {
      ErrorDialog.openError(
          window.getShell(), "Run", "The result could not be opened.", e.getStatus());
    }
  }

  private void refuse(IWorkbenchWindow window, String errors) {
    String first = errors.lines().limit(8).collect(Collectors.joining("\n\n"));
    ErrorDialog.openError(
        window.getShell(), "Run", file.getName() + " cannot run yet.", Status.error(first));
  }

  /** Passes the runner's progress on to the Progress view, and Cancel back. */
  private static final class Progress implements RunListener {
    private final IProgressMonitor monitor;
    private String current = "";
    private int ticks;

    private Optional<Runnable> onFirstFilm;

    Progress(IProgressMonitor monitor, Runnable onFirstFilm) {
      this.monitor = monitor;
      this.onFirstFilm = Optional.of(onFirstFilm);
    }

    @Override
    public void filmStarted() {
      onFirstFilm.ifPresent(Runnable::run);
      onFirstFilm = Optional.empty();
    }

    @Override
    public void progress(String step, double fraction) {
      if (!step.equals(current)) {
        current = step;
        monitor.subTask(step);
      }
      int reached = (int) (fraction * TICKS);
      if (reached > ticks) {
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
