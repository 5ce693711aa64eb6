package org.trophos.ui.workspace;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.model.Place;
import org.trophos.model.Problem;
import org.trophos.model.language.Edit;

/** Turns problems into the markers that editors underline and the Problems view lists. */
public final class Markers {
  static final String TYPE = "org.trophos.ui.problem";

  private Markers() {}

  /** A problem that lies in another file is marked at the top, with its place in the message. */
  static void add(IFile file, SourceFile source, Problem problem, int severity)
      throws CoreException {
    Place place = problem.place();
    boolean isHere = place.file().equals(source.name());
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.SEVERITY, severity);
    attributes.put(IMarker.MESSAGE, isHere ? problem.message() : problem.toString());
    attributes.put(IMarker.LINE_NUMBER, isHere ? Math.max(1, place.line()) : 1);
    if (isHere && place.line() > 0) {
      Position span = span(source.text(), place);
      attributes.put(IMarker.CHAR_START, span.offset);
      attributes.put(IMarker.CHAR_END, span.offset + span.length);
    }
    file.createMarker(TYPE, attributes);
  }

  /**
   * What to underline for a place. The end of a line cannot be, so the character before it stands
   * in.
   */
  public static Position span(String text, Place place) {
    Edit at =
        Edit.at(
            text,
            new Place(place.file(), place.line(), place.column(), Math.max(1, place.length())));
    int start = at.start() == at.end() ? Math.max(0, at.start() - 1) : at.start();
    return new Position(start, at.end() - start);
  }
}
