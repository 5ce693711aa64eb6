package org.trophos.ui.workspace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;

/** Makes projects, and opens them on something to run. */
public final class Projects {
  private Projects() {}

  public static boolean isExperiment(IResource resource) {
    return resource instanceof IFile && Experiment.isNamed(resource.getName());
  }

  /** Why a new project cannot have this name, if it cannot. */
  public static Optional<String> objection(String name) {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IStatus valid = workspace.validateName(name, IResource.PROJECT);
    if (!valid.isOK()) {
      return Optional.of(valid.getMessage());
    }
    boolean taken =
        workspace.getRoot().getProject(name).exists()
            || workspace.getRoot().getLocation().append(name).toFile().exists();
    return taken
        ? Optional.of("The workspace already has a project or folder of this name.")
        : Optional.empty();
  }

  /** The wanted name, with a number after it if that is taken. */
  public static String freeName(String wanted) {
    String base =
        ResourcesPlugin.getWorkspace().validateName(wanted, IResource.PROJECT).isOK()
            ? wanted
            : "project";
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? base : base + "-" + n)
        .filter(name -> objection(name).isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** A new project in the workspace, with the template's files. */
  public static IProject create(String name, Template template) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project = workspace.getRoot().getProject(name);
    ICoreRunnable fill =
        monitor -> {
          open(project, workspace.newProjectDescription(name));
          createFile(
              project,
              "",
              ".gitignore",
              "# Runs can be made again from the experiments.\n" + ResultFolder.RESULTS + "/\n");
          for (String file : template.files().keySet()) {
            project
                .getFile(file)
                .create(template.text(file).getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
          }
        };
    workspace.run(fill, null);
    return project;
  }

  /** The project for an existing folder, whose files stay where they are. */
  public static IProject adopt(IPath folder) throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IProject known : workspace.getRoot().getProjects()) {
      if (folder.equals(known.getLocation())) {
        known.open(null);
        return known;
      }
    }
    for (String own :
        List.of(
            IProjectDescription.DESCRIPTION_FILE_NAME,
            ".settings",
            ".settings/org.eclipse.core.resources.prefs")) {
      if (Files.isSymbolicLink(folder.append(own).toPath())) {
        throw new CoreException(
            Status.error(
                "'"
                    + own
                    + "' in it is a link, so the IDE would write outside the folder. Remove the"
                    + " link."));
      }
    }
    boolean isInside = folder.removeLastSegments(1).equals(workspace.getRoot().getLocation());
    String name =
        isInside ? folder.lastSegment() : freeName(Objects.toString(folder.lastSegment(), ""));
    IProjectDescription description = workspace.newProjectDescription(name);
    description.setLocation(isInside ? null : folder);
    IProject project = workspace.getRoot().getProject(name);
    open(project, description);
    return project;
  }

  private static void open(IProject project, IProjectDescription description) throws CoreException {
    project.create(description, null);
    project.open(null);
    IProjectDescription stored = project.getDescription();
    stored.setNatureIds(
        Stream.concat(Stream.of(stored.getNatureIds()), Stream.of(Nature.ID))
            .distinct()
            .toArray(String[]::new));
    project.setDescription(stored, null);
  }

  /** Opens the project's first experiment, with the model that it names behind it. */
  public static void present(IProject project, IWorkbenchPage page) throws CoreException {
    Optional<IResource> first =
        Stream.of(project.members())
            .filter(Projects::isExperiment)
            .min(Comparator.comparing(file -> file.getName().replace(Experiment.ENDING, "")));
    if (first.isPresent() && first.get() instanceof IFile experiment) {
      for (IFile model : modelFile(experiment).stream().toList()) {
        IDE.openEditor(page, model);
      }
      IDE.openEditor(page, experiment);
    }
    BasicNewResourceWizard.selectAndReveal(first.orElse(project), page.getWorkbenchWindow());
  }

  /** A new file, with a number after its name if that is taken. */
  public static IFile createFile(IContainer folder, String name, String ending, String text)
      throws CoreException {
    IFile file =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> folder.getFile(IPath.forPosix(name + (n == 1 ? "" : "-" + n) + ending)))
            .filter(one -> !one.exists() && !one.getLocation().toFile().exists())
            .findFirst()
            .orElseThrow();
    file.create(text.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    return file;
  }

  /**
   * Marks a folder of runs as generated, so that nobody finds and edits their copies of the inputs
   * by mistake.
   */
  public static void setAside(IResource folder) throws CoreException {
    if (folder.exists()
        && folder instanceof IFolder
        && folder.getName().equals(ResultFolder.RESULTS)
        && !folder.isDerived()) {
      folder.setDerived(true, null);
    }
  }

  /** Where a choice of folder begins. With no such place, GTK accepts no typed path. */
  public static String besideWorkspace() {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getLocation()
        .removeLastSegments(1)
        .toOSString();
  }

  /** The workspace's file at a path. */
  public static Optional<IFile> fileAt(Path path) {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
        .findFirst();
  }

  /** The file itself if it is a model, and the one that it names if it is an experiment. */
  public static Optional<IFile> modelFile(IFile file) {
    if (!isExperiment(file)) {
      return Optional.of(file)
          .filter(any -> file.exists() && Extensions.installed().readsModel(file.getName()));
    }
    return Optional.ofNullable(file.getLocation())
        .map(IPath::toPath)
        .flatMap(
            path ->
                currentText(path).flatMap(text -> RunHistory.modelOf(SourceFile.of(path, text))))
        .flatMap(Projects::fileAt)
        .filter(model -> !isExperiment(model))
        .flatMap(Projects::modelFile);
  }

  /** The text of a file as its editor has it, or else as it is saved. */
  public static Optional<String> currentText(Path path) {
    Optional<String> edited =
        fileAt(path)
            .map(
                file ->
                    FileBuffers.getTextFileBufferManager()
                        .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
            .map(buffer -> buffer.getDocument().get());
    try {
      return edited.isPresent() ? edited : Optional.of(SourceFile.read(path, Place.of("")).text());
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The model that such a text describes, unless it has errors. */
  public static Optional<Model> readModel(Path path) {
    try {
      return Optional.of(
          Extensions.installed()
              .readModel(currentText(path).orElse(""), path.toString(), Place.of("")));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The experiments at any depth, but for the copies that runs keep. */
  public static List<IFile> experimentsIn(IContainer folder) {
    try {
      return Stream.of(folder.members())
          .sorted(Comparator.comparing(IResource::getName))
          .flatMap(
              member ->
                  isExperiment(member)
                      ? Stream.of((IFile) member)
                      : member instanceof IFolder inner
                              && !inner.getName().equals(ResultFolder.RESULTS)
                          ? experimentsIn(inner).stream()
                          : Stream.<IFile>empty())
          .toList();
    } catch (CoreException closed) {
      return List.of();
    }
  }

  public static Stream<IResource> selected(IStructuredSelection selection) {
    return selection.stream()
        .flatMap(element -> Stream.ofNullable(Adapters.adapt(element, IResource.class)));
  }

  /** The file of the editor in front. */
  public static Optional<IFile> inFront(IWorkbenchPage page) {
    return Optional.ofNullable(page.getActiveEditor())
        .map(editor -> ResourceUtil.getFile(editor.getEditorInput()));
  }

  /**
   * The folder that a command is about: the selected one, or else the project of what is selected
   * or in front.
   */
  public static Optional<IContainer> chosenFolder(@Nullable ExecutionEvent event) {
    return Stream.concat(
            selected(HandlerUtil.getCurrentStructuredSelection(event)),
            inFront(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage()).stream())
        .findFirst()
        .map(resource -> resource instanceof IContainer folder ? folder : resource.getProject());
  }

  /** The experiment in a file, as it is saved. */
  public static Experiment read(IFile file) throws InputException {
    Path path = file.getLocation().toPath();
    return ExperimentReader.read(
        SourceFile.read(path, Place.of(file.getName())), List.of(), Extensions.installed());
  }
}
