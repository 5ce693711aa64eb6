package org.trophos.biocontrol;

import java.util.List;

/** A run that is computed as it is asked for. */
interface LiveCourse extends Course, AutoCloseable {
  /** Goes on to the end of the chronicle's present eighth. */
  Stop advance(Chronicle chronicle);

  /** What the reader should know of how the run went. */
  List<String> remarks();

  @Override
  void close();

  @Override
  default Stop follow(Chronicle wanted) {
    while (!wanted.isComplete()) {
      Stop stop = advance(wanted);
      if (!(stop instanceof Arrived)) {
        return stop;
      }
      wanted.closeEighth();
    }
    return new Arrived(wanted);
  }
}
