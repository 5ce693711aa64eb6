package org.trophos.studies.points;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.trophos.core.Output;

/**
 * The rows of the points that are finished, on disk. It only ever appends, and each record has a
 * checksum, so a kill costs at most the latest rows. Any thread may add; one thread reads.
 */
final class Journal implements Closeable {
  private static final String ENDING = ".points";
  private static final String WHOLE = "all-";

  /** No sound record is longer. */
  private static final int LONGEST_RECORD = 1 << 26;

  /** Rows are read back through a cache of so many pages. */
  private static final int PAGE = 1 << 14;

  private static final int PAGES = 256;

  private static final long MISSING = -1;
  private static final long ELSEWHERE = -2;

  private final FileChannel file;
  private final RowCodec codec = new RowCodec();
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 18);
  private final long[] places;
  private final ByteBuffer[] pages = new ByteBuffer[PAGES];
  private final long[] pageNumbers = new long[PAGES];
  private long written;
  private int finished;

  /**
   * Takes over what earlier runs left in the folder. A share takes only its own, and notes what a
   * whole run has done.
   */
  Journal(Path folder, int count, Output.Share share) throws IOException {
    String prefix =
        share.equals(Output.Share.WHOLE)
            ? WHOLE
            : "part-" + share.index() + "-of-" + share.count() + "-";
    List<Path> earlier;
    try (Stream<Path> files = Files.list(folder)) {
      earlier = files.filter(path -> path.toString().endsWith(ENDING)).sorted().toList();
    }
    this.places = new long[count];
    Arrays.fill(places, MISSING);
    Arrays.fill(pageNumbers, MISSING);
    this.file =
        FileChannel.open(
            folder.resolve(prefix + UUID.randomUUID() + ENDING),
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE);
    try {
      List<Path> taken = new ArrayList<>();
      for (Path path : earlier) {
        String name = path.getFileName().toString();
        boolean isOurs = prefix.equals(WHOLE) || name.startsWith(prefix);
        if (isOurs || name.startsWith(WHOLE)) {
          load(path, isOurs);
        }
        if (isOurs) {
          taken.add(path);
        }
      }
      if (!taken.isEmpty()) {
        secure();
      }
      for (Path path : taken) {
        Files.deleteIfExists(path);
      }
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  private void load(Path path, boolean isTaken) throws IOException {
    RowCodec reader = new RowCodec();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      for (int length = in.readInt();
          length >= Integer.BYTES && length <= LONGEST_RECORD;
          length = in.readInt()) {
        int checksum = in.readInt();
        byte[] content = in.readNBytes(length);
        if (content.length < length || reader.checksum(content, 0, length) != checksum) {
          return;
        }
        int point = reader.learn(ByteBuffer.wrap(content));
        if (point >= 0 && point < places.length && !has(point)) {
          if (isTaken) {
            add(point, reader.decode(ByteBuffer.wrap(content)));
          } else {
            places[point] = ELSEWHERE;
          }
        }
      }
    } catch (EOFException end) {
      return;
    }
  }

  synchronized boolean has(int point) {
    return places[point] != MISSING;
  }

  synchronized int finished() {
    return finished;
  }

  synchronized void add(int point, Row row) throws IOException {
    for (ByteBuffer record : codec.encode(point, row)) {
      if (record.remaining() > pending.remaining()) {
        flush();
      }
      places[point] = written + pending.position();
      if (record.remaining() > pending.remaining()) {
        write(record);
      } else {
        pending.put(record);
      }
    }
    finished++;
  }

  /** Hands the rows to the system, where they outlive this process. */
  synchronized void flush() throws IOException {
    try {
      write(pending.flip());
    } finally {
      pending.clear();
    }
  }

  private void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      written += file.write(bytes, written);
    }
  }

  /** Puts the rows on the disk, where they outlive the machine. */
  void secure() throws IOException {
    flush();
    file.force(false);
  }

  /** Flushes, and gives the first point from this one on that cannot be read yet. */
  synchronized int readableUpTo(int from) throws IOException {
    flush();
    int end = from;
    while (end < places.length && places[end] >= 0) {
      end++;
    }
    return end;
  }

  Row read(int point) throws IOException {
    int length = bytes(places[point], Integer.BYTES).getInt();
    return codec.decode(bytes(places[point] + RowCodec.HEADER, length));
  }

  private ByteBuffer bytes(long from, int length) throws IOException {
    byte[] bytes = new byte[length];
    for (int done = 0; done < length; ) {
      int offset = (int) ((from + done) % PAGE);
      int part = Math.min(length - done, PAGE - offset);
      System.arraycopy(
          page((from + done) / PAGE, offset + part).array(), offset, bytes, done, part);
      done += part;
    }
    return ByteBuffer.wrap(bytes);
  }

  /** A page with at least so many bytes. The last one may have grown since it was read. */
  private ByteBuffer page(long number, int needed) throws IOException {
    int slot = (int) (number % PAGES);
    if (pageNumbers[slot] != number) {
      pages[slot] = pageNumbers[slot] == MISSING ? ByteBuffer.allocate(PAGE) : pages[slot].clear();
      pageNumbers[slot] = number;
    }
    ByteBuffer page = pages[slot];
    while (page.position() < needed) {
      if (file.read(page, number * PAGE + page.position()) < 0) {
        throw new EOFException("the file of finished points has been cut short");
      }
    }
    return page;
  }

  @Override
  public void close() throws IOException {
    try {
      flush();
    } finally {
      file.close();
    }
  }
}
