package org.trophos.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** XPPAUT itself, as the judge of what an .ode file means. */
final class Xppaut {
  private static final Pattern PARAMETERS = Pattern.compile("(?im)^par\\w* +\\w.*");

  private Xppaut() {}

  static void assumeInstalled() {
    Assumptions.assumeTrue(
        Files.isExecutable(Path.of("/usr/bin/xppaut")), "XPPAUT is not installed");
  }

  /**
   * The rows that it writes for a file with further options: the time, the variables, the outputs.
   */
  static List<double[]> run(Path parent, String text, String options)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(parent, "xppaut");
    String body =
        text.replaceAll("\\r\\n?", "\n")
            .replaceFirst("(?ism)^\\s*d\\w*\\s*$.*", "")
            .replaceAll("\\\\ *\n", "")
            .replaceAll("(?im)^ *(only|set) .*", "");
    // XPPAUT stops at 'par a = 1'.
    body =
        PARAMETERS
            .matcher(body)
            .replaceAll(line -> Matcher.quoteReplacement(line.group().replaceAll(" *= *", "=")));
    Files.writeString(
        folder.resolve("m.ode"),
        body + "\n@ trans=0,range=0,bounds=1e30,maxstor=5000," + options + "\ndone\n");
    Process process =
        new ProcessBuilder("xppaut", "m.ode", "-silent")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    if (!process.waitFor(1, TimeUnit.MINUTES)) {
      process.destroyForcibly();
    }
    Path output = folder.resolve("output.dat");
    return Files.exists(output)
        ? Files.readAllLines(output).stream().map(line -> Trajectory.numbers(line, " +")).toList()
        : List.of();
  }
}
