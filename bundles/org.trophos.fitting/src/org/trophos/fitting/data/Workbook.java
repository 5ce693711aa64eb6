package org.trophos.fitting.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * Reads the values of an xlsx file's visible sheets. Apache POI would do it too, but brings many
 * more libraries, for what is a few lists in a zip file.
 */
final class Workbook {
  private static final int MOST_BYTES = 64 << 20;
  private static final int MOST_COLUMNS = 16_384;
  private static final long MOST_CELLS = 5_000_000;
  private static final double SECONDS_A_DAY = 86_400;

  private interface Visitor {
    void visit(XMLStreamReader at) throws XMLStreamException;
  }

  private final String file;
  private final Map<String, byte[]> parts = new HashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private LocalDateTime epoch = LocalDateTime.of(1899, 12, 30, 0, 0);
  private long cells;

  private Workbook(String file) {
    this.file = file;
  }

  static boolean isOne(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  static List<Sheet> read(byte[] bytes, String file) throws InputException {
    try {
      Workbook book = new Workbook(file);
      book.unpack(bytes);
      return book.sheets();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | DateTimeException e) {
      throw new InputException(
          Place.of(file),
          "this cannot be read as an xlsx workbook: "
              + String.valueOf(e.getMessage()).replaceAll("\\s+", " ")
              + ". Save it again as xlsx or CSV.");
    }
  }

  private void unpack(byte[] bytes) throws IOException {
    int room = MOST_BYTES;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (Optional<ZipEntry> entry = Optional.ofNullable(zip.getNextEntry());
          entry.isPresent();
          entry = Optional.ofNullable(zip.getNextEntry())) {
        byte[] part = zip.readNBytes(room + 1);
        room -= part.length;
        if (room < 0) {
          throw new IOException("it unpacks to more than the limit of 64 MB");
        }
        parts.put(entry.get().getName(), part);
      }
    }
  }

  private void walk(String part, Visitor visitor) throws XMLStreamException {
    byte[] bytes = parts.get(part);
    if (bytes != null) {
      XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
      factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
      factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
      XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(bytes));
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.visit(reader);
        }
      }
    }
  }

  private static String attribute(XMLStreamReader at, String name) {
    return Objects.toString(at.getAttributeValue(null, name), "");
  }

  /** The text of a string or a cell, without its formula and its phonetic guide. */
  private static String content(XMLStreamReader at) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    Deque<String> open = new ArrayDeque<>(List.of(at.getLocalName()));
    while (!open.isEmpty()) {
      int event = at.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open.push(at.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        open.pop();
      } else if (at.isCharacters() && open.getFirst().matches("[tv]") && !open.contains("rPh")) {
        text.append(at.getText());
      }
    }
    return text.toString();
  }

  private List<Sheet> sheets() throws XMLStreamException, IOException {
    Map<String, String> targets = new HashMap<>();
    Map<String, String> visible = new LinkedHashMap<>();
    walk(
        "xl/_rels/workbook.xml.rels",
        at ->
            targets.put(
                attribute(at, "Id"), attribute(at, "Target").replaceFirst("^(/xl/)?", "xl/")));
    walk(
        "xl/workbook.xml",
        at -> {
          if (at.getLocalName().equals("sheet")
              && !attribute(at, "state").matches("hidden|veryHidden")) {
            visible.put(attribute(at, "name"), targets.getOrDefault(attribute(at, "id"), ""));
          } else if (attribute(at, "date1904").matches("1|true")) {
            epoch = LocalDateTime.of(1904, 1, 1, 0, 0);
          }
        });
    walk(
        "xl/sharedStrings.xml",
        at -> {
          if (at.getLocalName().equals("si")) {
            strings.add(content(at));
          }
        });
    readStyles();
    if (visible.isEmpty()) {
      throw new IOException("it has no sheets");
    }
    List<Sheet> sheets = new ArrayList<>();
    for (Map.Entry<String, String> sheet : visible.entrySet()) {
      sheets.add(new Sheet(sheet.getKey(), rows(sheet.getValue()), false));
    }
    return sheets;
  }

  /** A date is a number whose style shows days, months or years. */
  private void readStyles() throws XMLStreamException {
    Map<String, String> formats = new HashMap<>();
    walk(
        "xl/styles.xml",
        at -> {
          String id = attribute(at, "numFmtId");
          switch (at.getLocalName()) {
            case "numFmt" ->
                formats.put(
                    id, attribute(at, "formatCode").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", ""));
            case "cellXfs" -> dateStyles.clear();
            case "xf" ->
                dateStyles.add(
                    id.matches("1[4-7]|22")
                        || formats.getOrDefault(id, "").matches("(?i).*[dy].*"));
            default -> {}
          }
        });
  }

  private List<List<Cell>> rows(String part) throws XMLStreamException {
    List<List<Cell>> rows = new ArrayList<>();
    int[] line = {0};
    walk(
        part,
        at -> {
          if (at.getLocalName().equals("row")) {
            line[0] =
                attribute(at, "r").isEmpty() ? line[0] + 1 : Integer.parseInt(attribute(at, "r"));
            rows.add(new ArrayList<>());
          } else if (at.getLocalName().equals("c")) {
            add(at, rows.get(rows.size() - 1), line[0]);
          }
        });
    return rows;
  }

  private void add(XMLStreamReader at, List<Cell> row, int line) throws XMLStreamException {
    int column =
        Math.min(
            MOST_COLUMNS,
            attribute(at, "r")
                .chars()
                .filter(Character::isLetter)
                .limit(3)
                .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1));
    String type = attribute(at, "t");
    int style = attribute(at, "s").isEmpty() ? 0 : Integer.parseInt(attribute(at, "s"));
    String text = content(at);
    if (text.isEmpty() && column > 0) {
      return;
    }
    cells += Math.max(1, column - row.size());
    if (cells > MOST_CELLS) {
      throw new XMLStreamException("it has more than the limit of " + MOST_CELLS + " cells");
    }
    while (row.size() < column - 1) {
      row.add(new Cell("", new Place(file, line, row.size() + 1, 1), false));
    }
    boolean isNumber = type.matches("n?") && !text.isEmpty();
    if (isNumber && style < dateStyles.size() && dateStyles.get(style)) {
      text = epoch.plusSeconds(Math.round(Double.parseDouble(text) * SECONDS_A_DAY)).toString();
    } else if (type.equals("s")) {
      text = strings.get(Integer.parseInt(text));
    } else if (type.equals("b")) {
      text = String.valueOf(text.equals("1"));
    }
    row.add(new Cell(text, new Place(file, line, row.size() + 1, 1), isNumber));
  }
}
