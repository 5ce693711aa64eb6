package org.trophos.fitting.data;

import java.util.Arrays;
import java.util.List;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;

/**
 * The times of the counts as the model's, which starts at 0.
 *
 * @param origin the time of the data at which it starts
 * @param offset that as a number; 0 for dates
 */
record Clock(double[] times, String origin, double offset, boolean hasDates) {
  /**
   * Times that begin near zero count from zero. Others, such as years and dates, count from the
   * first.
   *
   * @param days the length of the model's unit of time, for dates
   */
  static Clock of(List<Cell> cells, Numerals numerals, Hints hints, double days)
      throws InputException {
    boolean hasDates = cells.stream().anyMatch(cell -> Dates.resembles(cell.text()));
    Dates dates = Dates.of(cells, hints.dates());
    double[] times = new double[cells.size()];
    int first = 0;
    for (int k = 0; k < times.length; k++) {
      Cell cell = cells.get(k);
      if (cell.isMissing()) {
        throw cell.fault("this row has a count, but no time. Fill it in, or remove the row.");
      } else if (!cell.isValue()) {
        throw cell.fault(
            "'"
                + cell.text()
                + "' is neither a number nor a date. Mend it, or remove the row if it is no"
                + " count.");
      }
      times[k] = hasDates ? dates.read(cell) : numerals.read(cell);
      first = times[k] < times[first] ? k : first;
    }
    double span = Arrays.stream(times).max().orElseThrow() - times[first];
    Cell stated = new Cell(hints.origin(), hints.place(), true);
    double start;
    if (hints.origin().isEmpty()) {
      start = !hasDates && times[first] >= 0 && times[first] <= span / 2 ? 0 : times[first];
    } else {
      start = hasDates ? dates.read(stated) : numerals.read(stated);
    }
    Arrays.setAll(times, k -> (times[k] - start) / (hasDates ? days : 1));
    return new Clock(
        times,
        hasDates
            ? (hints.origin().isEmpty() ? cells.get(first) : stated).text().replace("T00:00", "")
            : Numbers.exact(start),
        hasDates ? 0 : start,
        hasDates);
  }
}
