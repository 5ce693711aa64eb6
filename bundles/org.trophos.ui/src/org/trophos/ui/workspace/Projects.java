package org.trophos.ui.workspace;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** Makes projects, and opens them on something to run. */
public final class Projects {
  private Projects() {}

  public static boolean isExperiment(IResource resource) {
    return resource instanceof IFile && resource.getName().endsWith(Experiment.ENDING);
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
            .min(Comparator.comparing(IResource::getName));
    if (first.isPresent() && first.get() instanceof IFile experiment) {
      for (IFile model : modelOf(experiment)) {
        IDE.openEditor(page, model);
      }
      IDE.openEditor(page, experiment);
    }
    BasicNewResourceWizard.selectAndReveal(first.orElse(project), page.getWorkbenchWindow());
  }

  /** The workspace's file for the model of an experiment; none if the experiment has errors. */
  private static List<IFile> modelOf(IFile experiment) {
    try {
      Path model = read(experiment).modelSource().path();
      return Stream.of(
              experiment
                  .getWorkspace()
                  .getRoot()
                  .findFilesForLocationURI(model.normalize().toUri()))
          .limit(1)
          .toList();
    } catch (InputException e) {
      return List.of();
    }
  }

  /** The experiment in a file, as it is saved. */
  public static Experiment read(IFile file) throws InputException {
    Path path = file.getLocation().toPath();
    return ExperimentReader.read(
        SourceFile.read(path, Place.of(file.getName())), List.of(), Extensions.installed());
  }
}
