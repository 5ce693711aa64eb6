package org.trophos.core.internal.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.model.InputException;
import org.trophos.model.Names;
import org.trophos.model.Place;
import org.trophos.model.Problem;

/** A file that a user wrote, as it was when it was read. */
public final class SourceFile {
  /** Well above the largest real model, and small enough to refuse at once. */
  private static final int MOST_BYTES = 16 << 20;

  private final Path path;
  private final byte[] bytes;

  private SourceFile(Path path, byte[] bytes) {
    this.path = path;
    this.bytes = bytes;
  }

  /** Reads a file; the place is where it was asked for. */
  public static SourceFile read(Path path, Place place) throws InputException {
    if (!Files.isRegularFile(path)) {
      throw new InputException(
          place,
          Files.exists(path)
              ? "'" + path + "' is not a file. Name a model or an experiment."
              : "there is no file '"
                  + path
                  + "'."
                  + Names.suggest(
                      path.getFileName().toString(), siblings(path), "Check its name and folder."));
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(place, "'" + path + "' is larger than the limit of 16 MB.");
      }
      return new SourceFile(path, bytes);
    } catch (IOException e) {
      throw new InputException(
          place, "'" + path + "' cannot be read: " + FileFaults.cause(e) + ".");
    }
  }

  /** The text in an editor, which may not have been saved yet. */
  public static SourceFile of(Path path, String text) {
    return new SourceFile(path, text.getBytes(StandardCharsets.UTF_8));
  }

  private static List<String> siblings(Path path) {
    try (Stream<Path> files = Files.list(path.toAbsolutePath().getParent())) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  public Path path() {
    return path;
  }

  /** The name that messages give the file. */
  public String name() {
    return path.toString();
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** The SHA-256 of its bytes, in hexadecimal. */
  public String digest() {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  public String text() {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** The remark that goes with other faults, if the file's encoding had to be guessed. */
  Optional<Problem> encodingDoubt() {
    return charsetOf(bytes).name().startsWith("UTF")
        ? Optional.empty()
        : Optional.of(
            new Problem(
                new Place(name(), 1, 1, 0),
                "this file is not valid UTF-8, so it was read as Windows-1252. If its letters come"
                    + " out wrong, save it as UTF-8."));
  }

  /** UTF-16 by its mark or its zero bytes, UTF-8 if that is valid, and else Windows-1252. */
  public static Charset charsetOf(byte[] bytes) {
    if (bytes.length >= 2) {
      if (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE || bytes[0] != 0 && bytes[1] == 0) {
        return StandardCharsets.UTF_16LE;
      }
      if (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF || bytes[0] == 0 && bytes[1] != 0) {
        return StandardCharsets.UTF_16BE;
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252");
    }
  }
}
