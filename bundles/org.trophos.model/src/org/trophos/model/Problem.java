package org.trophos.model;

/**
 * A fault in something that a user wrote.
 *
 * @param place where it is
 * @param message what is wrong, and what to do about it
 */
public record Problem(Place place, String message) {
  @Override
  public String toString() {
    return place + ": " + message;
  }
}
