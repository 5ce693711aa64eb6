package org.trophos.ui.run;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.ui.workspace.Projects;

/** Tells the workspace of a run's files. That takes a rule of its own, and so another job. */
final class RefreshJob extends Job {
  static final Object FAMILY = new Object();

  private final ResultFolder folder;
  private final boolean opensResult;

  RefreshJob(ResultFolder folder, boolean opensResult) {
    super("Refreshing results");
    this.folder = folder;
    this.opensResult = opensResult;
    setSystem(true);
  }

  @Override
  public boolean belongsTo(@Nullable Object family) {
    return family == FAMILY;
  }

  @Override
  protected IStatus run(@Nullable IProgressMonitor monitor) {
    try {
      for (IContainer results :
          ResourcesPlugin.getWorkspace()
              .getRoot()
              .findContainersForLocationURI(folder.path().getParent().toUri())) {
        results.refreshLocal(IResource.DEPTH_ONE, null);
        Projects.setAside(results);
        results
            .getFolder(IPath.forPosix(folder.path().getFileName().toString()))
            .refreshLocal(IResource.DEPTH_INFINITE, null);
      }
    } catch (CoreException e) {
      return e.getStatus();
    }
    if (opensResult) {
      RunJob.inWorkbench(window -> RunJob.open(window, folder));
    }
    return Status.OK_STATUS;
  }
}
