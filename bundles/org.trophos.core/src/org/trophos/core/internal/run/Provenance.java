package org.trophos.core.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** Keeps a run's inputs, and records what it ran on. */
final class Provenance {
  private Provenance() {}

  /** Copies the inputs into the folder, and describes them. */
  static Value.Fields record(
      Experiment experiment, ResultFolder folder, String version, int threads) throws IOException {
    return Value.Fields.EMPTY
        .with("trophos", version)
        .with("java", System.getProperty("java.version"))
        .with("system", System.getProperty("os.name") + " " + System.getProperty("os.arch"))
        .with("started", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())
        .with("threads", new Value.Whole(threads))
        .with("experiment", keep(experiment.source(), folder))
        .with("model", keep(experiment.modelSource(), folder))
        .with("data", keepData(experiment, folder))
        .with(
            "set",
            Value.items(
                experiment.overrides(),
                set -> new Value.Text(set.name().text() + "=" + set.value().text())));
  }

  /** The versions of the add-ons that were installed. */
  static Value addOns(Catalog catalog) {
    Map<String, Value> versions = new TreeMap<>();
    catalog.all().stream()
        .filter(Contribution::isAddOn)
        .forEach(one -> versions.put(one.bundle(), new Value.Text(one.version())));
    return new Value.Fields(versions);
  }

  private static Value keepData(Experiment experiment, ResultFolder folder) throws IOException {
    Map<String, Value> records = new LinkedHashMap<>();
    for (Map.Entry<String, SourceFile> file : experiment.data().entrySet()) {
      records.put(file.getKey(), keep(file.getValue(), folder));
    }
    return new Value.Fields(records);
  }

  /** Files from different folders may have one name; then the later gets a number. */
  private static Value keep(SourceFile source, ResultFolder folder) throws IOException {
    String name = source.path().getFileName().toString();
    for (int k = 2; Files.exists(folder.path().resolve(ResultFolder.INPUTS).resolve(name)); k++) {
      name = k + "-" + source.path().getFileName();
    }
    byte[] bytes = source.bytes();
    Files.write(folder.path().resolve(ResultFolder.INPUTS).resolve(name), bytes);
    return Value.Fields.EMPTY.with("file", name).with("sha256", source.digest());
  }

  /** The copy of an input that a record describes, which must not have changed. */
  static SourceFile kept(Value record, ResultFolder folder) throws InputException {
    Path inputs = folder.path().resolve(ResultFolder.INPUTS);
    Place place = Place.of(inputs.toString());
    String name = record.get("file").text();
    if (name.isEmpty() || name.matches("(?s).*[/\\x00].*")) {
      throw new InputException(
          place, "the result does not name its inputs, so it cannot be run again.");
    }
    SourceFile source = SourceFile.read(inputs.resolve(name), place);
    if (!source.digest().equals(record.get("sha256").text())) {
      throw new InputException(
          place, "'" + name + "' has been changed since the run began. Run the experiment afresh.");
    }
    return source;
  }
}
