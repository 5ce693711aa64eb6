package org.trophos.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.Runner;
import org.trophos.figures.report.Project;
import org.trophos.figures.report.Report;
import org.trophos.model.InputException;
import org.trophos.ui.welcome.Preferences;
import org.trophos.ui.workspace.Projects;

/**
 * Write Report: runs the project's experiments in their turn, and opens the page in the browser.
 */
public final class ReportHandler extends AbstractHandler {
  private static final int TICKS = 100;

  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<IContainer> folder =
        Projects.chosenFolder(event).filter(chosen -> !Projects.experimentsIn(chosen).isEmpty());
    if (folder.isEmpty()) {
      MessageDialog.openInformation(
          window.getShell(),
          "Write Report",
          "Select a project that has experiments, or open one of its files.");
    } else if (window.getActivePage().saveAllEditors(false)) {
      new ReportJob(folder.get()).schedule();
    }
    return null;
  }

  private static final class ReportJob extends Job {
    private final IContainer folder;

    ReportJob(IContainer folder) {
      super("Report on " + folder.getName());
      this.folder = folder;
      setPriority(LONG);
      setRule(RunJob.QUEUE);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
      return family == RunJob.FAMILY;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor given) {
      Path home = folder.getLocation().toPath();
      try {
        Project project = Project.read(home, Extensions.installed());
        SubMonitor monitor = SubMonitor.convert(given, TICKS * project.experiments().size());
        Report report =
            Report.make(
                List.of(project),
                Report.newFolder(project),
                new Runner(
                    Extensions.installed(),
                    Extensions.version(),
                    FigureWriter.NONE,
                    Preferences.threads()),
                experiment ->
                    new RunJob.Listener(
                        monitor.newChild(TICKS).setWorkRemaining(RunJob.TICKS), () -> {}));
        RunJob.present(new ResultFolder(report.page().getParent()), false);
        RunJob.inWorkbench(window -> show(window, report));
        return Status.OK_STATUS;
      } catch (CancellationException e) {
        return Status.CANCEL_STATUS;
      } catch (InputException e) {
        RunJob.refuse(getName(), home, e);
        return Status.CANCEL_STATUS;
      } catch (IOException e) {
        return Status.error("The report could not be written: " + FileFaults.cause(e) + ".", e);
      }
    }

    private static void show(IWorkbenchWindow window, Report report) {
      String text = (report.tally() + "\n\nThe report is " + report.page()).replace("&", "&&");
      if (MessageDialog.open(
                  MessageDialog.INFORMATION,
                  window.getShell(),
                  "Report",
                  text,
                  SWT.NONE,
                  "&Open in Browser",
                  "&Close")
              == 0
          && !org.eclipse.swt.program.Program.launch(report.page().toString())) {
        MessageDialog.openInformation(
            window.getShell(), "Report", "No browser was found. Open the file in one yourself.");
      }
    }
  }
}
