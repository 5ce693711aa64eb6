package org.trophos.xpp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trophos.model.Expression;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/** Cuts a file into statements: joins continued lines, drops comments, and writes arrays out. */
final class Lines {
  private static final Pattern RANGE =
      Pattern.compile("(?i)\\[\\s*(?:j\\s*=\\s*)?(-?\\d{1,9})\\s*\\.\\.\\s*(-?\\d{1,9})\\s*]");
  private static final Pattern INDEX = Pattern.compile("\\[([^\\[\\],]*)]");

  /** XPPAUT ends at any statement that is a word with d first. */
  private static final Pattern DONE = Pattern.compile("(?is)d\\w*+\\s*+(?![=/'(\\[]).*");

  /** Twenty times as many equations as XPPAUT takes. */
  private static final int MOST_STATEMENTS = 100_000;

  private static final long MOST_CHARACTERS = 16 << 20;

  private final List<Line> statements = new ArrayList<>();
  private long characters;

  private Lines() {}

  static List<Line> of(String text, String file) throws InputException {
    Lines lines = new Lines();
    Iterator<Line> written = joined(text, file).iterator();
    while (written.hasNext()) {
      Line line = written.next();
      Matcher range = RANGE.matcher(line.text());
      if (DONE.matcher(line.text()).matches()) {
        if (line.text().contains("=")) {
          throw line.fault(
              "XPPAUT takes any word that starts with d for 'done', and would stop reading here."
                  + " Write dx/dt = … without a blank, or 'done' alone.");
        }
        break;
      } else if (!range.find()) {
        if (!line.text().startsWith("%")) {
          lines.add(line, Map.of());
        }
      } else if (line.text().startsWith("%")) {
        lines.repeat(block(line, written), range);
      } else {
        lines.repeat(
            List.of(new Line(RANGE.matcher(line.text()).replaceAll("[j]"), line.place(), true)),
            range);
      }
    }
    return lines.statements;
  }

  private static List<Line> joined(String text, String file) throws InputException {
    List<Line> lines = new ArrayList<>();
    String[] rows = text.split("\r\n|\r|\n");
    for (int k = 0; k < rows.length; k++) {
      Place place = new Place(file, k + 1, 1, 0);
      StringBuilder whole = new StringBuilder(rows[k].stripTrailing());
      boolean isComment = rows[k].matches("(?s)\\s*[#\"].*");
      while (!isComment && whole.length() > 0 && whole.charAt(whole.length() - 1) == '\\') {
        whole.setLength(whole.length() - 1);
        whole.append(++k < rows.length ? rows[k].stripTrailing() : "");
      }
      Line line =
          new Line(
                  whole.toString().replace('\u00A0', ' ').replace('−', '-').replaceAll("[’′]", "'"),
                  place,
                  false)
              .part(0, whole.length());
      if (line.text().startsWith("#include")) {
        throw line.unsupported("'#include'");
      } else if (!isComment && !line.text().isEmpty()) {
        lines.add(line);
      }
    }
    return lines;
  }

  private static List<Line> block(Line opening, Iterator<Line> rest) throws InputException {
    List<Line> block = new ArrayList<>();
    while (rest.hasNext()) {
      Line line = rest.next();
      if (line.text().startsWith("%")) {
        return block;
      }
      block.add(line);
    }
    throw opening.fault("this block has no end. Close it with a line '%'.");
  }

  private void repeat(List<Line> lines, MatchResult range) throws InputException {
    int first = Integer.parseInt(range.group(1));
    int last = Integer.parseInt(range.group(2));
    if (last < first && !lines.isEmpty()) {
      throw lines
          .get(0)
          .fault("the range " + range.group() + " is empty. Put its lower end first.");
    }
    for (int j = first; j <= last && !lines.isEmpty(); j++) {
      for (Line line : lines) {
        add(line, Map.of("j", Expression.constant(j)));
      }
    }
  }

  private void add(Line line, Map<String, Expression> counter) throws InputException {
    characters += line.text().length();
    if (statements.size() == MOST_STATEMENTS || characters > MOST_CHARACTERS) {
      throw line.fault("the arrays come to more than the limit of 100000 statements or 16 MB.");
    }
    Matcher index = INDEX.matcher(line.text());
    StringBuilder text = new StringBuilder();
    int comment = (line.text() + "#").indexOf('#');
    while (index.find() && index.start() < comment) {
      // The brackets of int[0.5]{…} are no index, and that is refused by its name later.
      if (!line.text().startsWith("{", index.end())) {
        long value = (long) Formula.constant(line.part(index, 1), counter);
        index.appendReplacement(text, value < 0 ? "(" + value + ")" : Long.toString(value));
      }
    }
    statements.add(line.with(index.appendTail(text).toString()));
  }
}
