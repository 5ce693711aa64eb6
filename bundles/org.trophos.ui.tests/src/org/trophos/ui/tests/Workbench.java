package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.trophos.ui.tests.Screen.page;
import static org.trophos.ui.tests.Screen.window;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.trophos.ui.run.RunJob;
import org.trophos.ui.workspace.Projects;
import org.trophos.ui.workspace.Template;

/** What all tests of the workbench share: each must leave the error log empty. */
abstract class Workbench {
  /** The editors of the first start, whichever test comes first. */
  static final List<String> FIRST_EDITORS = new ArrayList<>();

  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);

  @BeforeEach
  void listen() throws Exception {
    if (FIRST_EDITORS.isEmpty()) {
      Screen.waitUntil(() -> page().getEditorReferences().length > 0);
      Stream.of(page().getEditorReferences())
          .map(IEditorReference::getName)
          .forEach(FIRST_EDITORS::add);
    }
    Platform.addLogListener(log);
  }

  @AfterEach
  void nothingWasLogged() {
    Job.getJobManager().cancel(RunJob.FAMILY);
    page().closeAllEditors(false);
    Platform.removeLogListener(log);
    assertEquals(
        List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
  }

  /** A file in a new project, which also has the starter's. */
  static IFile file(String name, String text, Charset charset) throws CoreException {
    IFile file = Projects.create(Projects.freeName("test"), Template.starter()).getFile(name);
    file.create(text.getBytes(charset), IResource.NONE, null);
    return file;
  }

  static IFile file(String name, String text) throws CoreException {
    return file(name, text, StandardCharsets.UTF_8);
  }

  static void command(String id) throws Exception {
    window().getShell().forceActive();
    Screen.waitUntil(() -> Display.getCurrent().getActiveShell() == window().getShell());
    window().getService(IHandlerService.class).executeCommand("org.trophos.ui." + id, null);
  }
}
