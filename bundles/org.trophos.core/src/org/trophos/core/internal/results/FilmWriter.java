package org.trophos.core.internal.results;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.Output;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/**
 * Streams frames to a NetCDF file. A frame is counted only once it is whole, so the file can be
 * read while it grows, and after a kill.
 */
public final class FilmWriter implements Output.Frames, Closeable {
  /** What follows the name of the frames in the name of their file. */
  public static final String ENDING = ".nc";

  private static final int BUFFER_BYTES = 1 << 18;

  private final FileChannel file;
  private final Grid grid;
  private final List<String> variables;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
  private int count;

  public FilmWriter(Path path, Grid grid, List<String> variables) throws IOException {
    this.grid = grid;
    this.variables = variables;
    Files.write(path, header(header(0).length));
    this.file = FileChannel.open(path, StandardOpenOption.WRITE);
    file.position(file.size());
    for (Grid.Division axis : grid.axes()) {
      put(IntStream.range(0, axis.cells()).mapToDouble(axis::centre).toArray(), 0, axis.cells());
    }
    drain();
  }

  /** The header, given its own length. */
  private byte[] header(long length) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    int axes = grid.axes().size();
    // A model may call a variable t; no variable has a space in its name.
    String time = variables.contains("t") ? "time t" : "t";
    integers(out, NetCdf.MAGIC, 0, NetCdf.DIMENSIONS, 1 + axes);
    name(out, time, 0);
    for (Grid.Division axis : grid.axes()) {
      name(out, axis.name(), axis.cells());
    }
    integers(out, 0, 0, NetCdf.VARIABLES, axes + 1 + variables.size());
    long position = length;
    for (int k = 0; k < axes; k++) {
      Grid.Division axis = grid.axes().get(k);
      name(out, axis.name(), 1, 1 + k, NetCdf.ATTRIBUTES, 1);
      name(out, NetCdf.ENDS, NetCdf.DOUBLE, 2);
      out.writeDouble(axis.from());
      out.writeDouble(axis.to());
      position = data(out, position, axis.cells());
    }
    name(out, time, 1, 0, 0, 0);
    position = data(out, position, 1);
    for (String variable : variables) {
      name(
          out, variable, grid.isPlane() ? new int[] {3, 0, 2, 1, 0, 0} : new int[] {2, 0, 1, 0, 0});
      position = data(out, position, grid.cells());
    }
    return bytes.toByteArray();
  }

  /** Ends a variable's entry, and gives the position of the next one's data. */
  private static long data(DataOutputStream out, long position, long numbers) throws IOException {
    integers(out, NetCdf.DOUBLE, (int) (Double.BYTES * numbers));
    out.writeLong(position);
    return position + Double.BYTES * numbers;
  }

  private static void name(DataOutputStream out, String name, int... following) throws IOException {
    byte[] bytes = Normalizer.normalize(name, Normalizer.Form.NFC).getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(Arrays.copyOf(bytes, bytes.length + NetCdf.padding(bytes.length)));
    integers(out, following);
  }

  private static void integers(DataOutputStream out, int... numbers) throws IOException {
    for (int number : numbers) {
      out.writeInt(number);
    }
  }

  @Override
  public void add(double time, List<Field> fields) {
    if (fields.size() != variables.size()
        || fields.stream().anyMatch(field -> !field.grid().equals(grid))) {
      throw new IllegalArgumentException("the fields are not those that were announced");
    }
    try {
      put(new double[] {time}, 0, 1);
      for (Field field : fields) {
        for (int row = 0; row < grid.rows(); row++) {
          put(field.values(), field.first() + row * field.stride(), grid.columns());
        }
      }
      drain();
      file.write(ByteBuffer.allocate(Integer.BYTES).putInt(0, ++count), NetCdf.COUNT_POSITION);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void put(double[] numbers, int from, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int part = Math.min(length - done, buffer.remaining() / Double.BYTES);
      buffer.asDoubleBuffer().put(numbers, from + done, part);
      buffer.position(buffer.position() + part * Double.BYTES);
      done += part;
      if (!buffer.hasRemaining()) {
        drain();
      }
    }
  }

  private void drain() throws IOException {
    buffer.flip();
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
    buffer.clear();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
