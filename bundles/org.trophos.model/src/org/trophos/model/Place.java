package org.trophos.model;

/**
 * A stretch of a user's file.
 *
 * @param file the file's name, as the user gave it
 * @param line the line, from 1; 0 stands for the whole file
 * @param column the column, from 1, in Unicode characters
 * @param length the number of Unicode characters
 */
public record Place(String file, int line, int column, int length) {
  /** A file as a whole. */
  public static Place of(String file) {
    return new Place(file, 0, 0, 0);
  }

  @Override
  public String toString() {
    return line == 0 ? file : file + ":" + line + ":" + column;
  }
}
