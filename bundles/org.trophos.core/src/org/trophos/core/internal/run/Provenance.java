package org.trophos.core.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import org.trophos.core.Value;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.results.ResultFolder;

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
        .with(
            "set",
            Value.items(
                experiment.overrides(),
                set -> new Value.Text(set.name().text() + "=" + set.value().text())));
  }

  private static Value keep(SourceFile source, ResultFolder folder) throws IOException {
    String name = source.path().getFileName().toString();
    byte[] bytes = source.bytes();
    Files.write(folder.path().resolve(ResultFolder.INPUTS).resolve(name), bytes);
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
      return Value.Fields.EMPTY.with("file", name).with("sha256", HexFormat.of().formatHex(digest));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
