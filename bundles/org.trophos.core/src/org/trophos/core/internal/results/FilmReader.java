package org.trophos.core.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.trophos.core.space.Field;
import org.trophos.core.space.Grid;

/** Reads the frames that {@link FilmWriter} has written so far. */
public final class FilmReader implements Closeable {
  /** No name, and no list in the header, is longer than this. */
  private static final int LONGEST = 1 << 20;

  private final RandomAccessFile file;
  private final int frames;
  private final List<Grid.Division> axes = new ArrayList<>();
  private final List<String> variables = new ArrayList<>();
  private final Grid grid;
  private long firstFrame;

  public FilmReader(Path path) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "r");
    try {
      require(file.readInt() == NetCdf.MAGIC);
      int counted = file.readInt();
      readLists();
      this.grid = new Grid(axes);
      require(counted >= 0 && !variables.isEmpty() && firstFrame > 0);
      this.frames =
          (int) Math.max(0, Math.min(counted, (file.length() - firstFrame) / frameBytes()));
    } catch (IOException | IllegalArgumentException e) {
      file.close();
      throw new IOException(path.getFileName() + " is damaged, or holds no frames of Trophos", e);
    }
  }

  private void readLists() throws IOException {
    require(file.readInt() == NetCdf.DIMENSIONS);
    int[] lengths = new int[size()];
    for (int k = 0; k < lengths.length; k++) {
      name();
      lengths[k] = file.readInt();
    }
    require(file.readLong() == 0 && file.readInt() == NetCdf.VARIABLES);
    int count = size();
    for (int k = 0; k < count; k++) {
      String name = name();
      file.skipBytes(Integer.BYTES * size() + 2 * Integer.BYTES);
      if (k < lengths.length - 1) {
        require(name().equals(NetCdf.ENDS));
        file.readLong();
        axes.add(new Grid.Division(name, file.readDouble(), file.readDouble(), lengths[k + 1]));
      }
      require(file.readInt() == NetCdf.DOUBLE);
      file.readInt();
      long position = file.readLong();
      if (k == lengths.length - 1) {
        firstFrame = position;
      } else if (k >= lengths.length) {
        variables.add(name);
      }
    }
  }

  private static void require(boolean holds) throws IOException {
    if (!holds) {
      throw new IOException("unexpected header");
    }
  }

  private int size() throws IOException {
    int size = file.readInt();
    require(size >= 0 && size <= LONGEST);
    return size;
  }

  private String name() throws IOException {
    byte[] bytes = new byte[size()];
    file.readFully(bytes);
    file.skipBytes(NetCdf.padding(bytes.length));
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private long frameBytes() {
    return Double.BYTES * (1 + variables.size() * grid.cells());
  }

  public Grid grid() {
    return grid;
  }

  public List<String> variables() {
    return variables;
  }

  /** The number of whole frames when the file was opened. */
  public int frames() {
    return frames;
  }

  public double time(int frame) throws IOException {
    file.seek(firstFrame + frame * frameBytes());
    return file.readDouble();
  }

  /** A variable in a frame, sampled down to at most so many cells along each axis. */
  public Field field(int frame, int variable, int mostCells) throws IOException {
    Grid sampled = grid.coarsened(mostCells);
    double[] values = new double[Math.toIntExact(sampled.cells())];
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * grid.columns());
    for (int row = 0; row < sampled.rows(); row++) {
      long source = Grid.nearest(row, sampled.rows(), grid.rows());
      file.seek(
          firstFrame
              + frame * frameBytes()
              + Double.BYTES * (1 + variable * grid.cells() + source * grid.columns()));
      file.readFully(bytes.array());
      for (int column = 0; column < sampled.columns(); column++) {
        values[row * sampled.columns() + column] =
            bytes.getDouble(Double.BYTES * Grid.nearest(column, sampled.columns(), grid.columns()));
      }
    }
    return new Field(sampled, values);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
