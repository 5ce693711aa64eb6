package org.trophos.core.internal.results;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trophos.core.Value;
import org.trophos.core.chart.Chart;
import org.trophos.model.InputException;
import org.trophos.model.Numbers;
import org.trophos.model.Place;

/**
 * The folder of one run. Its {@code result.json} is only ever replaced whole, and says {@code
 * unfinished} until everything else is written.
 */
public record ResultFolder(Path path) {
  public static final String RESULT = "result.json";
  public static final String INPUTS = "inputs";

  /** The folder beside an experiment that holds its runs. */
  public static final String RESULTS = "results";

  /** The folder, in a step's, of its work in progress; and the chart of that work in it. */
  public static final String STORE = "unfinished";

  public static final String PREVIEW = "preview" + ChartFile.ENDING;

  public static final int FORMAT = 1;

  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.,=+() -]{0,59}(?<![. ])");

  /** Whether the name is safe as that of a file on every system. */
  public static boolean isPlainName(String name) {
    return PLAIN_NAME.matcher(name).matches();
  }

  /** Whether a step may have this name for its folder. */
  public static boolean isStepName(String name) {
    return isPlainName(name)
        && !name.equalsIgnoreCase(INPUTS)
        && !name.toLowerCase(Locale.ROOT).startsWith(RESULT);
  }

  /**
   * Claims a new folder under a project's {@code results/}. That may not be a link, since whoever
   * made the project would then choose where a run writes.
   */
  public static ResultFolder createFor(Path project, String name) throws InputException {
    Path results = project.resolve(RESULTS);
    if (Files.isSymbolicLink(results)) {
      throw new InputException(
          Place.of(results.toString()),
          "this is a link, and a run does not follow one out of its project. Remove it, or name a"
              + " folder with --out.");
    }
    return createIn(results, name);
  }

  /** Refuses a folder that holds a link, through which a run could write elsewhere. */
  public void requireNoLinks() throws InputException {
    Optional<Path> link;
    try {
      link = firstLink(path);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
    if (link.isPresent()) {
      throw new InputException(
          Place.of(link.get().toString()),
          "this is a link, which no run has made. Remove it, or run the experiment afresh.");
    }
  }

  /** Unlike a walk, this bears with the drafts of other shares, which come and go. */
  private static Optional<Path> firstLink(Path folder) throws IOException {
    try (DirectoryStream<Path> content = Files.newDirectoryStream(folder)) {
      for (Path file : content) {
        Optional<Path> link =
            Files.isSymbolicLink(file)
                ? Optional.of(file)
                : Files.isDirectory(file) ? firstLink(file) : Optional.empty();
        if (link.isPresent()) {
          return link;
        }
      }
    }
    return Optional.empty();
  }

  /** Claims a new folder, named for the experiment and the moment, in the given one. */
  public static ResultFolder createIn(Path parent, String name) throws InputException {
    String stem =
        name
            + "-"
            + DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now());
    try {
      Files.createDirectories(parent);
      for (int attempt = 1; ; attempt++) {
        try {
          return claim(
              Files.createDirectory(parent.resolve(attempt == 1 ? stem : stem + "-" + attempt)));
        } catch (FileAlreadyExistsException takenByAnotherRun) {
          continue;
        }
      }
    } catch (IOException e) {
      throw unwritable(parent, e);
    }
  }

  /**
   * Claims a folder of this name in the given one, with the moment after it if the name is taken.
   */
  public static ResultFolder claimIn(Path parent, String name) throws InputException {
    return Files.exists(parent.resolve(name))
        ? createIn(parent, name)
        : claim(parent.resolve(name));
  }

  /** Claims the given folder, which must be new or empty. */
  public static ResultFolder claim(Path path) throws InputException {
    try {
      Files.createDirectories(path);
      try (Stream<Path> content = Files.list(path)) {
        if (content.findAny().isPresent()) {
          throw taken(path);
        }
      }
      try {
        Files.createDirectory(path.resolve(INPUTS));
      } catch (FileAlreadyExistsException e) {
        throw taken(path);
      }
      return new ResultFolder(path);
    } catch (IOException e) {
      throw unwritable(path, e);
    }
  }

  private static InputException taken(Path path) {
    return new InputException(
        Place.of(path.toString()),
        "this folder is not empty, and a run never overwrites. Name a new folder"
            + (Files.exists(path.resolve(RESULT))
                ? "; or, if the run in it was cut off, go on with 'trophos resume'."
                : "."));
  }

  private static InputException unwritable(Path path, IOException cause) {
    return new InputException(
        Place.of(path.toString()),
        "results cannot be written here: " + FileFaults.cause(cause) + ".");
  }

  public Path resultFile() {
    return path.resolve(RESULT);
  }

  /** Replaces {@code result.json} in one move. */
  public void write(Value result) throws IOException {
    Path draft = path.resolve(RESULT + ".part");
    Files.writeString(draft, Json.text(result));
    Files.move(draft, resultFile(), StandardCopyOption.ATOMIC_MOVE);
  }

  public Value read() throws IOException {
    Value result = Json.read(resultFile());
    double format = result.get("format").asDouble();
    if (format > FORMAT) {
      throw new IOException(
          "it has format " + Numbers.brief(format) + ", from a newer Trophos than this one");
    }
    if (format != FORMAT || !(result.get("steps") instanceof Value.Fields)) {
      throw new IOException(RESULT + " is not a Trophos result");
    }
    return result;
  }

  /** The file of the frames that a step's entry lists under {@code fields}. */
  public Path film(String step, String name) {
    if (!isStepName(step) || !isPlainName(name)) {
      throw new IllegalArgumentException("'" + name + "' of '" + step + "' cannot name frames");
    }
    return path.resolve(step).resolve(name + FilmWriter.ENDING);
  }

  /** The file of the chart that a running step keeps up to date. */
  public Path preview(String step) throws IOException {
    if (!isStepName(step)) {
      throw new IOException("'" + step + "' is not the name of a step");
    }
    return path.resolve(step).resolve(STORE).resolve(PREVIEW);
  }

  /** Removes a folder with all that is in it, if it is there. Links are not followed. */
  public static void remove(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> content = Files.walk(folder)) {
        for (Path file : content.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** A chart that a step's entry lists. */
  public Chart chart(String step, String name) throws IOException {
    if (!isStepName(step) || !isPlainName(name)) {
      throw new IOException("'" + name + "' of '" + step + "' is not the name of a chart");
    }
    return ChartFile.read(path.resolve(step).resolve(name + ChartFile.ENDING));
  }
}
