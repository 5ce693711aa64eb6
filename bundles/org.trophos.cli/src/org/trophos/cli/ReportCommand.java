package org.trophos.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.figures.report.Project;
import org.trophos.figures.report.Report;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code trophos report}. */
@Command(
    name = "report",
    sortOptions = false,
    description =
        "Runs the experiments of projects, and writes one HTML page with their figures and claims.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PROJECT",
      arity = "1..*",
      description = "Folders, or single experiments.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "A new or empty folder for the page and the runs, or a new .html file for the page alone."
              + " The default is a new folder under results/ in the first project.")
  private @Nullable Path destination;

  @Mixin private final Conductor conductor;

  ReportCommand(Conductor conductor) {
    this.conductor = conductor;
  }

  @Override
  public Integer call() {
    return conductor.conduct(
        () -> {
          List<Project> projects = new ArrayList<>();
          for (Path path : paths) {
            projects.add(Project.read(path, conductor.catalog));
          }
          Path chosen = destination;
          Report report =
              chosen == null
                  ? make(projects, Report.newFolder(projects.get(0)))
                  : chosen.toString().matches("(?is).*\\.html?")
                      ? pageAlone(projects, chosen)
                      : make(projects, Report.emptied(ResultFolder.claim(chosen)));
          conductor.transcript().say(report.tally());
          conductor.transcript().say("The report is " + report.page());
          return report.results();
        });
  }

  private Report make(List<Project> projects, Path folder) throws InputException, IOException {
    Transcript transcript = conductor.transcript();
    return Report.make(
        projects,
        folder,
        conductor.runnerWithoutFigures(),
        experiment -> {
          transcript.say(experiment.title());
          return transcript;
        });
  }

  /** The runs are made beside the page, so that it can be moved into its place whole. */
  private Report pageAlone(List<Project> projects, Path page) throws InputException, IOException {
    if (Files.exists(page, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          Place.of(page.toString()),
          "this file exists already, and a report never overwrites. Name a new one.");
    }
    Path scratch =
        Report.emptied(
            ResultFolder.createIn(page.toAbsolutePath().getParent(), "unfinished-report"));
    try {
      Report report = make(projects, scratch);
      return new Report(Files.move(report.page(), page), report.results(), report.tally());
    } finally {
      ResultFolder.remove(scratch);
    }
  }
}
