package org.trophos.ui.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** Checks a project's models and experiments whenever one of them changes. */
public final class Checker extends IncrementalProjectBuilder {
  static final String ID = "org.trophos.ui.checker";

  @Override
  @NonNullByDefault({})
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Catalog catalog = Extensions.installed();
    IResourceDelta delta = getDelta(getProject());
    if (kind == FULL_BUILD || delta == null || touchesSources(delta)) {
      check(catalog);
    }
    return null;
  }

  /** Any file may be the data of a step. */
  private static boolean touchesSources(IResourceDelta delta) {
    return delta.getResource() instanceof IFile && !delta.getResource().getName().startsWith(".")
        || !isResults(delta.getResource())
            && Stream.of(delta.getAffectedChildren()).anyMatch(child -> touchesSources(child));
  }

  private static boolean isSource(IResource resource, Catalog catalog) {
    return resource instanceof IFile
        && (Projects.isExperiment(resource) || catalog.readsModel(resource.getName()));
  }

  /** The copies of the inputs that runs keep are records, not work in progress. */
  private static boolean isResults(IResource resource) {
    return resource instanceof IFolder && resource.getName().equals(ResultFolder.RESULTS);
  }

  private void check(Catalog catalog) throws CoreException {
    List<IFile> files = new ArrayList<>();
    getProject()
        .accept(
            resource -> {
              if (resource instanceof IFile file
                  && isSource(file, catalog)
                  && file.getLocation() != null) {
                files.add(file);
              }
              Projects.setAside(resource);
              return !isResults(resource);
            });
    // Models come first, so that their faults are not marked again in the experiments on them.
    files.sort(Comparator.comparing(Projects::isExperiment));
    Set<String> marked = new HashSet<>();
    for (IFile file : files) {
      file.deleteMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO);
      Path path = file.getLocation().toPath();
      try {
        SourceFile source = SourceFile.read(path, Place.of(path.toString()));
        if (!Projects.isExperiment(file) && !catalog.recognizes(source.text(), source.name())) {
          continue;
        }
        for (Problem warning : ExperimentReader.warnings(source, catalog)) {
          Markers.add(file, source, warning, IMarker.SEVERITY_WARNING);
        }
        for (Problem problem : ExperimentReader.check(source, catalog)) {
          if (marked.add(identity(problem)) || problem.place().file().equals(source.name())) {
            Markers.add(file, source, problem, IMarker.SEVERITY_ERROR);
          }
        }
      } catch (InputException e) {
        Markers.add(file, SourceFile.of(path, ""), e.problems().get(0), IMarker.SEVERITY_ERROR);
      }
    }
  }

  private static String identity(Problem problem) {
    Place place = problem.place();
    return Path.of(place.file()).normalize()
        + ":"
        + place.line()
        + ":"
        + place.column()
        + problem.message();
  }
}
