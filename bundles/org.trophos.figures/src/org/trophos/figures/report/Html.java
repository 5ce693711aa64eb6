package org.trophos.figures.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A piece of a page. Text gets into one only through {@link #text}, so it can never become markup.
 */
final class Html {
  static final Html NOTHING = new Html(List.of());

  private final List<String> pieces;

  private Html(List<String> pieces) {
    this.pieces = pieces;
  }

  static Html text(String text) {
    return new Html(List.of(escaped(text)));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "");
  }

  static Html of(Stream<Html> parts) {
    return new Html(parts.flatMap(part -> part.pieces.stream()).toList());
  }

  static Html of(Html... parts) {
    return of(Stream.of(parts));
  }

  /** The tag is ours, and may have a class after a dot. */
  static Html tag(String tag, Html... content) {
    return tag(tag, Map.of(), content);
  }

  static Html tag(String tag, String text) {
    return tag(tag, text(text));
  }

  static Html tag(String tag, Map<String, String> attributes, Html... content) {
    String[] parts = tag.split("\\.");
    StringBuilder opening =
        new StringBuilder("<" + parts[0] + (parts.length > 1 ? " class=\"" + parts[1] + "\"" : ""));
    new TreeMap<>(attributes)
        .forEach(
            (name, value) ->
                opening.append(' ').append(name).append("=\"").append(escaped(value)).append('"'));
    String closing =
        parts[0].matches("img|meta")
            ? ""
            : "</" + parts[0] + (parts[0].matches("a|span|code") ? ">" : ">\n");
    return of(new Html(List.of(opening + ">")), of(content), new Html(List.of(closing)));
  }

  static Html image(String type, byte[] bytes, String description, int width) {
    return tag(
        "img",
        Map.of(
            "src",
            "data:image/" + type + ";base64," + Base64.getEncoder().encodeToString(bytes),
            "alt",
            description,
            "width",
            String.valueOf(width)));
  }

  static Html table(String kind, List<String> headings, Stream<Html> rows) {
    return tag(
        "table." + kind,
        tag("thead", tag("tr", of(headings.stream().map(heading -> tag("th", heading))))),
        tag("tbody", of(rows)));
  }

  /** Writes a whole page, which may load nothing and run nothing. */
  static void write(String title, Html body, Writer out) throws IOException {
    out.write(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\">\n"
            + "<head>\n"
            + "<meta charset=\"utf-8\">\n"
            + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src"
            + " data:; style-src 'unsafe-inline'\">\n"
            + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            + "<title>"
            + escaped(title)
            + "</title>\n<style>\n");
    try (InputStream style = Html.class.getResourceAsStream("report.css")) {
      out.write(new String(style.readAllBytes(), StandardCharsets.UTF_8));
    }
    out.write("</style>\n</head>\n");
    for (String piece : tag("body", body).pieces) {
      out.write(piece);
    }
    out.write("</html>\n");
  }
}
