package org.trophos.studies.points;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.CRC32;
import org.trophos.core.Value;

/**
 * Rows as bytes. A record is its length, its checksum, the number of its point, and its cells. A
 * column goes by a number, which a record for the point -1 has given to its name earlier in the
 * same file.
 */
final class RowCodec {
  static final int HEADER = 2 * Integer.BYTES;

  private static final int NAME = -1;
  private static final byte NOTHING = 0;
  private static final byte REAL = 1;
  private static final byte WHOLE = 2;
  private static final byte TEXT = 3;
  private static final byte FALSE = 4;
  private static final byte TRUE = 5;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new CopyOnWriteArrayList<>();
  private final CRC32 checksum = new CRC32();

  /** The records that name the row's new columns, followed by the row's own. */
  List<ByteBuffer> encode(int point, Row row) {
    List<ByteBuffer> records = new ArrayList<>(1);
    int room = HEADER + Integer.BYTES;
    for (Value cell : row.cells()) {
      room += Integer.BYTES + 1 + Long.BYTES + 3 * cell.text().length();
    }
    ByteBuffer record = ByteBuffer.allocate(room).position(HEADER).putInt(point);
    for (int k = 0; k < row.cells().size(); k++) {
      String name = row.columns().get(k);
      Integer number = numbers.get(name);
      if (number == null) {
        number = names.size();
        numbers.put(name, number);
        names.add(name);
        records.add(
            sealed(
                text(
                    name,
                    ByteBuffer.allocate(2 * HEADER + 3 * name.length())
                        .position(HEADER)
                        .putInt(NAME))));
      }
      put(row.cells().get(k), record.putInt(number));
    }
    records.add(sealed(record));
    return records;
  }

  private static void put(Value cell, ByteBuffer out) {
    if (cell instanceof Value.Real real) {
      out.put(REAL).putDouble(real.number());
    } else if (cell instanceof Value.Whole whole) {
      out.put(WHOLE).putLong(whole.number());
    } else if (cell instanceof Value.Text) {
      text(cell.text(), out.put(TEXT));
    } else {
      out.put(cell instanceof Value.Flag ? cell.holds() ? TRUE : FALSE : NOTHING);
    }
  }

  private static ByteBuffer text(String text, ByteBuffer out) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return out.putInt(bytes.length).put(bytes);
  }

  private ByteBuffer sealed(ByteBuffer record) {
    int length = record.position() - HEADER;
    return record
        .putInt(0, length)
        .putInt(Integer.BYTES, checksum(record.array(), HEADER, length))
        .flip();
  }

  int checksum(byte[] bytes, int from, int length) {
    checksum.reset();
    checksum.update(bytes, from, length);
    return (int) checksum.getValue();
  }

  /**
   * Takes in a record of a file that is being read, and gives its point; -1 if it only names a
   * column.
   */
  int learn(ByteBuffer content) {
    int point = content.getInt(0);
    if (point == NAME) {
      names.add(text(content.position(Integer.BYTES)));
    }
    return point;
  }

  /** The row in a record's content. */
  Row decode(ByteBuffer content) {
    Row row = new Row(new ArrayList<>(), new ArrayList<>());
    for (content.position(Integer.BYTES); content.hasRemaining(); ) {
      row.columns().add(names.get(content.getInt()));
      byte kind = content.get();
      row.cells()
          .add(
              switch (kind) {
                case REAL -> Value.of(content.getDouble());
                case WHOLE -> new Value.Whole(content.getLong());
                case TEXT -> new Value.Text(text(content));
                case FALSE, TRUE -> new Value.Flag(kind == TRUE);
                default -> Value.NONE;
              });
    }
    return row;
  }

  private static String text(ByteBuffer in) {
    int length = in.getInt();
    String text = new String(in.array(), in.position(), length, StandardCharsets.UTF_8);
    in.position(in.position() + length);
    return text;
  }
}
