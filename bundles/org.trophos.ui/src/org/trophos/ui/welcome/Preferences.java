package org.trophos.ui.welcome;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.framework.FrameworkUtil;

/** The user's choices. Those that the launcher needs are small files, which a shell can read. */
public final class Preferences {
  private static final String NODE = "org.trophos.ui";
  private static final String THREADS = "threads";

  private Preferences() {}

  /** The most threads that a run may use. */
  public static int threads() {
    return Math.max(
        1,
        InstanceScope.INSTANCE
            .getNode(NODE)
            .getInt(THREADS, Runtime.getRuntime().availableProcessors()));
  }

  static void setThreads(int count) {
    InstanceScope.INSTANCE.getNode(NODE).putInt(THREADS, count);
  }

  private static Path file(String name) {
    return Path.of(
        System.getProperty(
            "trophos.settings",
            Platform.getStateLocation(FrameworkUtil.getBundle(Preferences.class)).toOSString()),
        name);
  }

  /** The gigabytes that the next start may use, or 0 to leave that to Java. */
  static int gigabytes() {
    try {
      return Integer.parseInt(Files.readString(file("memory")).strip());
    } catch (IOException | NumberFormatException notSet) {
      return 0;
    }
  }

  static void setGigabytes(int amount) throws IOException {
    write("memory", Integer.toString(amount));
  }

  /** Makes a folder the workspace of later starts. */
  public static void setWorkspace(Path folder) throws IOException {
    write("workspace", folder.toString());
  }

  private static void write(String name, String line) throws IOException {
    Files.createDirectories(file(name).getParent());
    Files.writeString(file(name), line + "\n");
  }
}
