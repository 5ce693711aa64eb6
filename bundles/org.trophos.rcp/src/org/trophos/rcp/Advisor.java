package org.trophos.rcp;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.FrameworkUtil;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.ui.run.RunJob;
import org.trophos.ui.welcome.WelcomePage;
import org.trophos.ui.workspace.Projects;
import org.trophos.ui.workspace.Template;

/** Ties the workbench to the workspace, and gives a first start its welcome. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
  private static final String FIRST_EXAMPLE = "interference";
  private static final String EXTENSIONS = "extensions";
  private static final String HAS_STARTED = "hasStarted";
  private static final List<String> PLATFORM_TOOLS =
      List.of(
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation",
          "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo",
          "org.eclipse.ui.actionSet.openFiles");
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 860;

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    // The Project Explorer expects the application to supply these.
    declareIcon(configurer, IDE.SharedImages.IMG_OBJ_PROJECT, "prj_obj.svg");
    declareIcon(configurer, IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "cprj_obj.svg");
  }

  private static void declareIcon(IWorkbenchConfigurer configurer, String name, String file) {
    ResourceLocator.imageDescriptorFromBundle("org.eclipse.ui.ide", "icons/full/obj16/" + file)
        .ifPresent(icon -> configurer.declareImage(name, icon, true));
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height)));
        window.setTitle("Trophos");
        window.setShowPerspectiveBar(false);

        window.setShowProgressIndicator(true);
      }

      @Override
      public void postWindowCreate() {
        PLATFORM_TOOLS.forEach(window.getWindow().getActivePage()::hideActionSet);
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }
    };
  }

  @Override
  public void postStartup() {
    IDialogSettings memory =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Advisor.class))
            .getDialogSettings();
    if (!memory.getBoolean(HAS_STARTED)
        && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      Template example =
          Template.all().stream()
              .filter(one -> one.name().equals(FIRST_EXAMPLE))
              .findFirst()
              .orElseThrow();
      try {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        Projects.create(Projects.freeName(FIRST_EXAMPLE), example);
        WelcomePage.open(page);
      } catch (CoreException e) {
        ErrorDialog.openError(
            null, "Trophos", "The first example could not be created.", e.getStatus());
      }
    }
    memory.put(HAS_STARTED, true);
    checkAgainIfExtended(memory);
  }

  /** What is an error in a project depends on the plug-ins. */
  private static void checkAgainIfExtended(IDialogSettings memory) {
    String present =
        Extensions.installed().all().stream()
            .map(one -> one + one.version())
            .sorted()
            .collect(Collectors.joining());
    if (!present.equals(memory.get(EXTENSIONS))) {
      memory.put(EXTENSIONS, present);
      Job.createSystem(
              "Checking projects",
              (ICoreRunnable)
                  monitor ->
                      ResourcesPlugin.getWorkspace()
                          .build(IncrementalProjectBuilder.FULL_BUILD, monitor))
          .schedule();
    }
  }

  @Override
  public boolean preShutdown() {
    return Job.getJobManager().find(RunJob.FAMILY).length == 0
        || MessageDialog.openConfirm(
            null, "Still Running", "An experiment is still running. Cancel it and quit?");
  }

  @Override
  public void postShutdown() {
    try {
      RunJob.endAll();
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.of(Advisor.class).log(e.getStatus());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
