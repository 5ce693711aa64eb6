package org.trophos.ui.workspace;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Marks a project as one of Trophos's, whose files are checked when they change. */
@NonNullByDefault({})
public final class Nature implements IProjectNature {
  static final String ID = "org.trophos.ui.nature";

  private IProject project;

  @Override
  public void configure() throws CoreException {
    IProjectDescription description = project.getDescription();
    if (Stream.of(description.getBuildSpec()).noneMatch(Nature::isChecker)) {
      ICommand checker = description.newCommand();
      checker.setBuilderName(Checker.ID);
      description.setBuildSpec(
          Stream.concat(Stream.of(description.getBuildSpec()), Stream.of(checker))
              .toArray(ICommand[]::new));
      project.setDescription(description, null);
    }
  }

  @Override
  public void deconfigure() throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setBuildSpec(
        Stream.of(description.getBuildSpec())
            .filter(command -> !isChecker(command))
            .toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  private static boolean isChecker(ICommand command) {
    return Checker.ID.equals(command.getBuilderName());
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject owner) {
    project = owner;
  }
}
