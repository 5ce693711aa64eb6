package org.trophos.core.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Assignment;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.ExperimentReader;
import org.trophos.core.internal.experiment.Inputs;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.experiment.Step;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.results.Status;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * A run as its folder holds it, with the experiment read from its own copy of the inputs.
 *
 * @param result the content of its {@code result.json} when it was read
 */
public record StoredRun(Experiment experiment, ResultFolder folder, Value result) {
  public static StoredRun read(Path path, Catalog catalog) throws InputException {
    ResultFolder folder = new ResultFolder(path);
    Place place = Place.of(path.toString());
    Value result;
    try {
      result = folder.read();
    } catch (IOException e) {
      throw new InputException(
          place, "this is not the folder of a run: " + FileFaults.cause(e) + ".");
    }
    Value provenance = result.get("provenance");
    List<Assignment> overrides = new ArrayList<>();
    for (Value setting : provenance.get("set").items()) {
      overrides.add(Assignment.parse(setting.text()));
    }
    Map<String, SourceFile> data = new HashMap<>();
    for (Map.Entry<String, Value> file : provenance.get("data").entries().entrySet()) {
      data.put(file.getKey(), Provenance.kept(file.getValue(), folder));
    }
    return new StoredRun(
        ExperimentReader.read(
            Provenance.kept(provenance.get("experiment"), folder),
            Inputs.stored(Provenance.kept(provenance.get("model"), folder), data),
            overrides,
            catalog),
        folder,
        result);
  }

  /** Refuses a run that another version began, whose numbers might not go with this one's. */
  public StoredRun resumable(String version) throws InputException {
    String began = result.get("provenance").get("trophos").text();
    if (!isFinished() && !began.equals(version)) {
      throw new InputException(
          Place.of(folder.path().toString()),
          "Trophos "
              + began
              + " began this run, and this is "
              + version
              + ". Run the experiment afresh.");
    }
    folder.requireNoLinks();
    return this;
  }

  public boolean isFinished() {
    return Status.of(result) == Status.OK || Status.of(result) == Status.FAILED;
  }

  /** The steps that can be shared out, and have no entry yet. */
  public List<Step> divisibleSteps() {
    return experiment.steps().stream()
        .filter(
            step ->
                step.analysis().isDivisible()
                    && result.get("steps").get(step.name().text()) == Value.NONE)
        .toList();
  }

  /** The result, as that of a run which is under way. */
  Value.Fields header() {
    Map<String, Value> entries = new LinkedHashMap<>(result.entries());
    entries.remove("running");
    return new Value.Fields(entries).with("status", Status.UNFINISHED.word());
  }
}
