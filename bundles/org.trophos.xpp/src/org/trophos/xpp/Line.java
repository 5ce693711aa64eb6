package org.trophos.xpp;

import java.util.Locale;
import java.util.regex.MatchResult;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * A statement, or the part of one from some column on.
 *
 * @param place where its text begins
 * @param isOfRange whether it is one of the statements that a range such as {@code x[1..9]} stands
 *     for
 */
record Line(String text, Place place, boolean isOfRange) {
  /** The text between two offsets, without blanks round it. */
  Line part(int from, int to) {
    String part = text.substring(from, to);
    int start = from + part.length() - part.stripLeading().length();
    return new Line(part.strip(), at(start, part.strip().length()), isOfRange);
  }

  Line part(MatchResult match, int group) {
    return part(match.start(group), match.end(group));
  }

  Line with(String other) {
    return new Line(other, place, isOfRange);
  }

  Place at(int offset, int length) {
    return new Place(place.file(), place.line(), place.column() + offset, length);
  }

  /** The text as a name, in which case does not matter. */
  String key() {
    return text.toLowerCase(Locale.ROOT);
  }

  InputException fault(String message) {
    return new InputException(place, message);
  }

  /** Refuses a construct by its name. */
  InputException unsupported(String construct) {
    return fault(construct + " is not supported.");
  }
}
