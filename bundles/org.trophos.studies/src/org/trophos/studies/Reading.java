package org.trophos.studies;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.Collectors;
import org.trophos.core.AnalysisFailure;
import org.trophos.core.Argument;
import org.trophos.core.Value;
import org.trophos.model.Names;
import org.trophos.model.Numbers;
import org.trophos.studies.points.Row;

/**
 * The part of an answer that a study is about.
 *
 * @param path its column
 * @param wanted a word that it is compared with, which makes it true or false
 */
record Reading(String path, Optional<String> wanted) {
  static final Argument<String> IS =
      Argument.text(
              "is",
              "A word such as pest-eradicated. Only whether the answer is that word is then looked"
                  + " at.")
          .optional();

  Value of(Row row) {
    Value cell = row.column(path).map(row::get).orElse(Value.NONE);
    return wanted.isEmpty() || cell == Value.NONE || cell.text().equals(Threshold.UNDECIDED)
        ? cell
        : new Value.Flag(word(cell).equalsIgnoreCase(wanted.get()));
  }

  static String word(Value cell) {
    return cell instanceof Value.Text
        ? cell.text()
        : cell instanceof Value.Flag
            ? Boolean.toString(cell.holds())
            : Numbers.exact(cell.asDouble());
  }

  /** Why no answer had it. */
  AnalysisFailure missing(String analysis, Collection<String> columns) {
    return new AnalysisFailure(
        columns.stream().anyMatch(column -> Row.isSpelling(path, column))
            ? "'" + path + "' has no value at any point."
            : "the answer of '"
                + analysis
                + "' has no '"
                + path
                + "'."
                + Names.suggest(
                    path,
                    columns,
                    "Under 'of' name one of "
                        + columns.stream().limit(12).collect(Collectors.joining(", "))
                        + (columns.size() > 12 ? ", …" : ".")));
  }
}
