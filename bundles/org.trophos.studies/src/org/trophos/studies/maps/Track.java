package org.trophos.studies.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.trophos.core.Value;
import org.trophos.model.Numbers;

/**
 * One column of a sweep at the points that are drawn: numbers, or the positions of words in a list.
 */
final class Track {
  /** More words than this cannot be told apart by colour. */
  private static final int MOST_WORDS = 13;

  final String name;
  final boolean isWordy;
  final double[] values;
  final List<String> words = new ArrayList<>();

  Track(String name, boolean isWordy, int slots) {
    this.name = name;
    this.isWordy = isWordy;
    this.values = new double[slots];
    Arrays.fill(values, Double.NaN);
  }

  void set(int slot, Value cell) {
    if (!isWordy) {
      values[slot] = cell.asDouble();
    } else if (cell != Value.NONE) {
      String word =
          cell instanceof Value.Flag
              ? Boolean.toString(cell.holds())
              : cell instanceof Value.Text
                  ? cell.text()
                  : name + " = " + Numbers.brief(cell.asDouble());
      word = words.contains(word) || words.size() < MOST_WORDS ? word : "other";
      if (!words.contains(word)) {
        words.add(word);
      }
      values[slot] = words.indexOf(word);
    }
  }
}
