package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.trophos.core.Value;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.FolderLock;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;
import org.trophos.ui.parts.Viewer;
import org.trophos.ui.run.RunJob;

/**
 * Shows a run: each step's answer, with its charts and details. It reads only the result folder.
 */
@NonNullByDefault({})
public final class ResultEditor extends Viewer {
  public static final String ID = "org.trophos.ui.resultEditor";

  /** Milliseconds between looks at an unfinished result. */
  private static final int LOOK_TIME = 400;

  private Optional<Job> resumption = Optional.empty();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput)) {
      throw new PartInitException("A result must be a file.");
    }
    super.init(site, input);
    setPartName(
        folder()
            .path()
            .getFileName()
            .toString()
            .replaceFirst("-[0-9]{8}-([0-9]{2})([0-9]{2})[0-9]{2}(-[0-9]+)?$", " $1:$2"));
  }

  private ResultFolder folder() {
    return new ResultFolder(Path.of(((IURIEditorInput) getEditorInput()).getURI()).getParent());
  }

  @Override
  protected Control create(Composite parent) {
    Composite area = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 4).spacing(0, 4).applyTo(area);
    follow(area, Value.NONE);
    return area;
  }

  /** Shows the result if it differs from what is shown, and looks again while it is unfinished. */
  private void follow(Composite area, Value shown) {
    if (area.isDisposed()) {
      return;
    }
    try {
      Value result = folder().read();
      if (!result.equals(shown) && !result.equals(area.getData())) {
        area.setData(result);
        Stream.of(area.getChildren()).forEach(Control::dispose);
        Panels.paragraph(area, result.get("title").text() + remark(Status.of(result)))
            .setFont(JFaceResources.getBannerFont());
        if (Status.of(result) == Status.CANCELLED
            || Status.of(result) == Status.UNFINISHED && !FolderLock.isHeldHere(folder())) {
          offerResume(area, result);
        }
        showSteps(area, result, shown.get("running").get("step").text());
        area.requestLayout();
      }
      // A resumed run may wait for its turn before its folder says that it is under way.
      if (Status.of(result) == Status.UNFINISHED
          || resumption.filter(job -> job.getResult() == null).isPresent()) {
        area.getDisplay().timerExec(LOOK_TIME, () -> follow(area, result));
      }
    } catch (IOException e) {
      Panels.paragraph(area, "This result cannot be shown: " + FileFaults.cause(e) + ".")
          .requestLayout();
    }
  }

  private void offerResume(Composite area, Value result) {
    Button button = new Button(area, SWT.PUSH);
    button.setText("&Resume");
    button.setToolTipText("Goes on with this run. Finished steps and points are not repeated.");
    button.addListener(
        SWT.Selection,
        event -> {
          button.setEnabled(false);
          Job job = RunJob.resuming(folder());
          job.addJobChangeListener(
              IJobChangeListener.onDone(
                  done -> Latest.onScreen(area, () -> follow(area, Value.NONE))));
          resumption = Optional.of(job);
          job.schedule();
          if (Status.of(result) == Status.CANCELLED) {
            area.getDisplay().timerExec(LOOK_TIME, () -> follow(area, result));
          }
        });
  }

  private static String remark(Status status) {
    return switch (status) {
      case OK -> "";
      case FAILED -> " (a step or an expectation failed)";
      case CANCELLED -> " (cancelled before its end)";
      case UNFINISHED -> " (unfinished: it is still running, or was cut off)";
    };
  }

  /** The step that is running comes to the front, or else the one that was being watched. */
  private void showSteps(Composite area, Value result, String watched) {
    Value steps = result.get("steps");
    CTabFolder tabs = Panels.tabs(area, SWT.TOP);
    for (String name : steps.entries().keySet()) {
      Value entry = steps.get(name);
      CTabItem tab =
          Panels.addTab(tabs, name, parent -> new StepPage(folder(), name, entry).create(parent));
      if (!Status.hasSucceeded(entry)) {
        tab.setImage(
            PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
      }
    }
    String running = result.get("running").get("step").text();
    if (!running.isEmpty()) {
      Panels.addTab(
          tabs,
          running,
          parent ->
              result.get("running").get("preview").holds()
                  ? new Preview(parent, folder(), running).control()
                  : StepPage.player(
                      parent, folder(), running, result.get("running").get("field").text(), true));
    }
    Panels.select(
        tabs,
        running.isEmpty()
            ? Math.max(0, List.copyOf(steps.entries().keySet()).indexOf(watched))
            : tabs.getItemCount() - 1);
  }
}
