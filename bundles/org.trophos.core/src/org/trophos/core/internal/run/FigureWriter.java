package org.trophos.core.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import org.trophos.core.chart.Chart;

/** Draws charts into files. */
public interface FigureWriter {
  /** Draws nothing. */
  FigureWriter NONE = (chart, folder, name) -> {};

  /** Writes the figures of a chart, under the name with each format's ending. */
  void write(Chart chart, Path folder, String name) throws IOException;
}
