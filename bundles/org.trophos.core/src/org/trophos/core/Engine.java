package org.trophos.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.Question;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.FigureWriter;
import org.trophos.core.internal.run.RunListener;
import org.trophos.core.internal.run.Runner;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Place;

/**
 * Trophos for Java programs. It works inside the product, and also with the product's jars on a
 * plain class path. Any number of threads may use one engine.
 */
public final class Engine {
  private final Catalog catalog;

  /** An engine with all installed model types, solvers and analyses. */
  public Engine() {
    this(Extensions.installed());
  }

  private Engine(Catalog catalog) {
    this.catalog = catalog;
  }

  /** This engine with one more analysis, which takes the place of any with that id. */
  public Engine with(String id, Analysis analysis) {
    return new Engine(catalog.with(id, analysis));
  }

  /** The model in a file of any installed type. */
  public Model read(Path file) throws InputException {
    Place place = Place.of(file.toString());
    return catalog.readModel(SourceFile.read(file, place).text(), file.toString(), place);
  }

  /**
   * Prepares a question.
   *
   * @param step as it is written in an experiment: {@code {analysis: simulate, until: 10}}
   */
  public Inquiry inquiry(Model model, String step) throws InputException {
    return Question.of(step, model, catalog);
  }

  /** The answer of an {@link #inquiry}. Nothing is written. */
  public Answer ask(Model model, String step) throws InputException, AnalysisFailure {
    return inquiry(model, step).ask(Output.discarding(() -> {}));
  }

  /**
   * Runs an experiment into a new or empty folder, and gives the content of its {@code
   * result.json}. Charts are stored as data, and not drawn.
   */
  public Value run(Path experiment, Path folder) throws InputException, IOException {
    Experiment read =
        ExperimentReader.read(
            SourceFile.read(experiment, Place.of(experiment.toString())), List.of(), catalog);
    return new Runner(
            catalog,
            Extensions.version(),
            FigureWriter.NONE,
            Runtime.getRuntime().availableProcessors())
        .run(read, ResultFolder.claim(folder), RunListener.NONE);
  }
}
