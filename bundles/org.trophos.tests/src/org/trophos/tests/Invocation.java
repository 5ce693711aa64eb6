package org.trophos.tests;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.trophos.cli.TrophosCommand;

/** One use of the command line, inside the test's own Equinox. */
record Invocation(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("trophos.root"));

  static Invocation of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = TrophosCommand.execute(words, new PrintWriter(out), new PrintWriter(err), false);
    return new Invocation(status, out.toString(), err.toString());
  }
}
