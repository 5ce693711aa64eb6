package org.trophos.simulation.series;

import java.util.Arrays;
import org.trophos.core.chart.Layer;

/**
 * One variable over time, in bounded memory. When it is full it keeps the lowest and highest point
 * of each narrow strip of time, which looks the same when drawn.
 */
public final class Curve {
  /** More strips than a figure has pixels across. */
  private static final int STRIPS = 2000;

  private static final int CAPACITY = 8 * STRIPS;

  private double[] times = new double[STRIPS];
  private double[] values = new double[STRIPS];
  private int count;

  public void add(double time, double value) {
    if (count == CAPACITY) {
      thin();
    } else if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    times[count] = time;
    values[count++] = value;
  }

  private void thin() {
    double perTime = STRIPS / times[count - 1];
    int kept = 1;
    int from = 1;
    while (from < count - 1) {
      double stripEnd = (Math.floor(times[from] * perTime) + 1) / perTime;
      int lowest = from;
      int highest = from;
      for (from++; from < count - 1 && times[from] < stripEnd; from++) {
        lowest = values[from] < values[lowest] ? from : lowest;
        highest = values[from] > values[highest] ? from : highest;
      }
      move(Math.min(lowest, highest), kept++);
      if (lowest != highest) {
        move(Math.max(lowest, highest), kept++);
      }
    }
    move(count - 1, kept++);
    count = kept;
  }

  private void move(int from, int to) {
    times[to] = times[from];
    values[to] = values[from];
  }

  public Layer.Line line(String label, int colour) {
    if (count > CAPACITY / 2) {
      thin();
    }
    return new Layer.Line(
        label,
        colour,
        Layer.Stroke.SOLID,
        Arrays.copyOf(times, count),
        Arrays.copyOf(values, count));
  }
}
