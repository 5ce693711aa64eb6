package org.trophos.studies.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trophos.core.Answer;
import org.trophos.core.Inquiry;
import org.trophos.core.Value;
import org.trophos.model.Names;

/**
 * An answer as the cells of a table, each under its path: {@code outcome}, {@code state.x}, {@code
 * equilibria.count}, {@code equilibria[0].stable}.
 */
public record Row(List<String> columns, List<Value> cells) {
  /** The columns for the reason of a failure, and for what else the reader should know. */
  public static final String ERROR = "error";

  public static final String WARNINGS = "warnings";

  /** The elements of a list after so many are only counted. */
  private static final int MOST_ELEMENTS = 12;

  /** Longer texts are cut. */
  private static final int LONGEST_TEXT = 4000;

  public static Row of(Inquiry.Reply reply) {
    Row row = new Row(new ArrayList<>(), new ArrayList<>());
    if (reply.answer().isEmpty()) {
      row.add(ERROR, new Value.Text(reply.failure()));
      return row;
    }
    Answer answer = reply.answer().get();
    answer
        .fields()
        .entries()
        .forEach(
            (name, value) ->
                row.add(
                    name.equals(ERROR) || name.equals(WARNINGS) ? "answer." + name : name, value));
    if (!answer.warnings().isEmpty()) {
      row.add(WARNINGS, new Value.Text(String.join(" ", answer.warnings())));
    }
    return row;
  }

  private void add(String path, Value value) {
    if (value instanceof Value.Fields) {
      value.entries().forEach((name, inner) -> add(path + "." + name, inner));
    } else if (value instanceof Value.Items) {
      List<Value> items = value.items();
      if (!items.isEmpty() && items.stream().allMatch(Value.Text.class::isInstance)) {
        add(path, new Value.Text(items.stream().map(Value::text).collect(Collectors.joining(" "))));
        return;
      }
      // The two parts of a complex number, or the ends of an interval, need no count.
      if (!path.endsWith("]")) {
        add(path + ".count", new Value.Whole(items.size()));
      }
      for (int k = 0; k < Math.min(MOST_ELEMENTS, items.size()); k++) {
        add(path + "[" + k + "]", items.get(k));
      }
    } else {
      columns.add(path);
      cells.add(
          value.text().length() > LONGEST_TEXT
              ? new Value.Text(value.text().substring(0, LONGEST_TEXT) + "…")
              : value);
    }
  }

  /** The cell of a column, or {@link Value#NONE}. */
  public Value get(String column) {
    int position = columns.indexOf(column);
    return position < 0 ? Value.NONE : cells.get(position);
  }

  /** The column that the user has named in any spelling. */
  public Optional<String> column(String written) {
    return columns.contains(written)
        ? Optional.of(written)
        : columns.stream().filter(column -> isSpelling(written, column)).findFirst();
  }

  public static boolean isSpelling(String written, String column) {
    return segments(written).equals(segments(column));
  }

  private static List<String> segments(String path) {
    return Stream.of(path.split("[.\\[\\]]+")).map(Names::canonical).toList();
  }

  public boolean hasFailed() {
    return columns.size() == 1 && columns.get(0).equals(ERROR);
  }
}
