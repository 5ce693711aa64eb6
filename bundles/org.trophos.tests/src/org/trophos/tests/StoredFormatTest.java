package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.trophos.core.Value;
import org.trophos.core.chart.Layer;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.FilmReader;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.core.internal.run.RunHistory;
import org.trophos.core.internal.run.StoredRun;
import org.trophos.figures.Figures;
import org.trophos.figures.Viewpoint;

/**
 * A project and a result as format 1 stored them. The files under {@code stored/} are never
 * rewritten: a later format gets a folder of its own beside them.
 */
class StoredFormatTest {
  private static final Path PROJECT =
      Invocation.ROOT.resolve("bundles/org.trophos.tests/stored/format-1");

  @TempDir Path folder;

  private static ResultFolder stored() throws IOException {
    return new ResultFolder(Corpus.list(PROJECT, "result\\.json").get(0).getParent());
  }

  /** Its expectations are closed forms of the logistic equation. */
  @Test
  void theProjectRunsAndItsAnswersKeepTheirNames() throws IOException {
    Path out = folder.resolve("out");
    Invocation run =
        Invocation.of("run", PROJECT.resolve("crop.experiment"), "--out", out, "--no-figures");
    assertEquals(0, run.status(), run.err());
    assertKeepsNames(stored().read(), new ResultFolder(out).read(), "result");
    for (Path table : Corpus.list(stored().path(), ".*\\.csv")) {
      List<String> header =
          List.of(
              Files.readAllLines(out.resolve(stored().path().relativize(table))).get(0).split(","));
      assertTrue(
          header.containsAll(List.of(Files.readAllLines(table).get(0).split(","))),
          table.toString());
    }
  }

  private static void assertKeepsNames(Value old, Value fresh, String path) {
    old.entries()
        .forEach(
            (name, value) -> {
              assertTrue(fresh.entries().containsKey(name), path + "." + name);
              assertKeepsNames(value, fresh.get(name), path + "." + name);
            });
    if (!old.items().isEmpty() && !fresh.items().isEmpty()) {
      assertKeepsNames(old.items().get(0), fresh.items().get(0), path + "[0]");
    }
  }

  @Test
  void theResultOpensWithItsInputsChartsAndFrames() throws Exception {
    StoredRun run = StoredRun.read(stored().path(), Extensions.installed());
    assertTrue(run.isFinished());
    assertEquals(6, run.experiment().steps().size());
    assertEquals(1, RunHistory.of(PROJECT.resolve("crop.experiment")).size());
    for (Map.Entry<String, Value> step : run.result().get("steps").entries().entrySet()) {
      assertFalse(step.getValue().get("charts").items().isEmpty());
      for (Value name : step.getValue().get("charts").items()) {
        assertTrue(
            Figures.svg(stored().chart(step.getKey(), name.text()), Viewpoint.USUAL)
                .contains("<svg"));
      }
    }
    Layer.Line growth = (Layer.Line) stored().chart("season", "time-series").layers().get(0);
    for (int k = 0; k < growth.x().length; k++) {
      assertEquals(2 / (1 + 3 * Math.exp(-growth.x()[k])), growth.y()[k], 1e-6);
    }
    try (FilmReader film = new FilmReader(stored().film("field", "field"))) {
      assertEquals(20, film.time(2));
      assertEquals(2 + 0.1 * Math.cos(Math.PI / 16), film.field(0, 0, 8).values()[0], 1e-12);
    }
  }
}
