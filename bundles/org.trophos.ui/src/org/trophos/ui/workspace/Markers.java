package org.trophos.ui.workspace;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** Turns problems into the markers that editors underline and the Problems view lists. */
final class Markers {
  static final String TYPE = "org.trophos.ui.problem";

  private Markers() {}

  /** A problem that lies in another file is marked at the top, with its place in the message. */
  static void add(IFile file, SourceFile source, Problem problem) throws CoreException {
    Place place = problem.place();
    boolean isHere = place.file().equals(source.name());
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.SEVERITY, IMarker.SEVERITY_ERROR);
    attributes.put(IMarker.MESSAGE, isHere ? problem.message() : problem.toString());
    attributes.put(IMarker.LINE_NUMBER, isHere ? Math.max(1, place.line()) : 1);
    if (isHere && place.line() > 0) {
      try {
        String text = source.text();
        int start =
            forward(text, new Document(text).getLineOffset(place.line() - 1), place.column() - 1);
        // The end of a line cannot be underlined, so the character before it stands in.
        boolean atLineEnd = start == text.length() || "\r\n".indexOf(text.charAt(start)) >= 0;
        attributes.put(IMarker.CHAR_START, atLineEnd ? Math.max(0, start - 1) : start);
        attributes.put(
            IMarker.CHAR_END,
            atLineEnd ? start : forward(text, start, Math.max(1, place.length())));
      } catch (BadLocationException pastTheEnd) {
        attributes.put(IMarker.LINE_NUMBER, 1);
      }
    }
    file.createMarker(TYPE, attributes);
  }

  private static int forward(String text, int offset, int characters) {
    return text.offsetByCodePoints(
        offset, Math.min(characters, text.codePointCount(offset, text.length())));
  }
}
