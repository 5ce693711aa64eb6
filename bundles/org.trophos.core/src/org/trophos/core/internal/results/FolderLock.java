package org.trophos.core.internal.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps two runs from going on in one folder. The system lifts it if the process is killed. */
public final class FolderLock implements Closeable {
  private static final String FILE = ResultFolder.RESULT + ".lock";

  /** Closing any channel of a file lifts this process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final ResultFolder folder;
  private final Path file;
  private final FileChannel channel;

  private FolderLock(ResultFolder folder, Path file, FileChannel channel) {
    this.folder = folder;
    this.file = file;
    this.channel = channel;
  }

  public static FolderLock of(ResultFolder folder) throws IOException {
    Path file = folder.path().toRealPath().resolve(FILE);
    if (HELD.add(file)) {
      try {
        FileChannel channel =
            FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
        if (take(channel)) {
          return new FolderLock(folder, file, channel);
        }
        channel.close();
      } catch (IOException e) {
        HELD.remove(file);
        throw e;
      }
      HELD.remove(file);
    }
    throw new IOException("another run is still going on in this folder");
  }

  /** Whether a run of this process is going on in the folder. */
  public static boolean isHeldHere(ResultFolder folder) throws IOException {
    return HELD.contains(folder.path().toRealPath().resolve(FILE));
  }

  private static boolean take(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException unsupported) {
      // Some clusters' file systems have no locks.
      return true;
    }
  }

  public ResultFolder folder() {
    return folder;
  }

  @Override
  public void close() throws IOException {
    try (FileChannel closing = channel) {
      Files.deleteIfExists(file);
      closing.close();
    } finally {
      HELD.remove(file);
    }
  }
}
