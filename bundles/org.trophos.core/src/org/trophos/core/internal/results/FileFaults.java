package org.trophos.core.internal.results;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Says in words why a file operation failed. */
public final class FileFaults {
  private FileFaults() {}

  /** The cause, without the file's name, which is all that some exceptions' messages hold. */
  public static String cause(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return Objects.toString(reason, fault.getClass().getSimpleName());
  }
}
