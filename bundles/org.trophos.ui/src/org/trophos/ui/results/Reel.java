package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.FieldCharts;
import org.trophos.core.internal.results.FilmReader;
import org.trophos.core.space.Field;
import org.trophos.model.Numbers;

/** Makes charts of the frames in a file, which may still be growing. */
final class Reel {
  /** A scale for all frames is found from so many of them, each sampled to so many cells. */
  private static final int SURVEYED = 40;

  private static final int SURVEY_CELLS = 48;

  private final Path file;

  /** For each variable, what has been seen of its values. */
  private final Map<Integer, Field.Summary> seen = new HashMap<>();

  Reel(Path file) {
    this.file = file;
  }

  int frames() throws IOException {
    try (FilmReader reader = new FilmReader(file)) {
      return reader.frames();
    }
  }

  List<String> variables() throws IOException {
    try (FilmReader reader = new FilmReader(file)) {
      return reader.variables();
    }
  }

  /** Unless the frame has its own scale, the scale holds all frames, and only ever widens. */
  Chart chart(int frame, int variable, boolean hasOwnScale) throws IOException {
    try (FilmReader reader = new FilmReader(file)) {
      boolean isPlane = reader.grid().isPlane();
      if (!seen.containsKey(variable)) {
        for (int k = 0; k < reader.frames(); k += 1 + reader.frames() / SURVEYED) {
          note(
              variable,
              reader.field(k, variable, isPlane ? SURVEY_CELLS : FieldCharts.MOST_CELLS).summary());
        }
      }
      Field field = reader.field(frame, variable, FieldCharts.MOST_CELLS * (isPlane ? 1 : 8));
      Field.Summary all = note(variable, field.summary());
      Field.Summary range = hasOwnScale ? field.summary() : all;
      String name = reader.variables().get(variable);
      String title = name + " at t = " + Numbers.rounded(reader.time(frame), 6);
      return isPlane
          ? FieldCharts.map(title, field, FieldCharts.colours(name, range))
          : FieldCharts.profile(
              title,
              List.of(name),
              List.of(field),
              FieldCharts.scale(name, range.min(), range.max()));
    }
  }

  private Field.Summary note(int variable, Field.Summary one) {
    Field.Summary known = seen.getOrDefault(variable, one);
    Field.Summary both =
        new Field.Summary(
            Math.min(known.min(), one.min()),
            Math.max(known.max(), one.max()),
            Math.max(known.mean(), one.mean()));
    seen.put(variable, both);
    return both;
  }
}
