package org.trophos.cli;

import java.io.PrintWriter;
import org.trophos.core.Value;
import org.trophos.core.internal.results.Wording;
import org.trophos.core.internal.run.Progress;
import org.trophos.core.internal.run.RunListener;

/** Tells a person how a run is going and what each step found. */
final class Transcript implements RunListener {
  /** Nanoseconds between reports of progress: on a rewritten line, and in a log. */
  private static final long TERMINAL_INTERVAL = 250_000_000L;

  private static final long LOG_INTERVAL = 10_000_000_000L;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean isTerminal;
  private long lastReport = System.nanoTime();
  private boolean showsProgress;

  Transcript(PrintWriter out, PrintWriter err, boolean isTerminal) {
    this.out = out;
    this.err = err;
    this.isTerminal = isTerminal;
  }

  void say(String line) {
    write(out, line);
  }

  /** Control characters in a user's text could otherwise command the terminal. */
  private void write(PrintWriter writer, String line) {
    if (showsProgress) {
      err.print("\r\u001B[K");
      err.flush();
      showsProgress = false;
    }
    writer.println(line.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
  }

  @Override
  public void progress(Progress progress) {
    long now = System.nanoTime();
    if (now - lastReport > (isTerminal ? TERMINAL_INTERVAL : LOG_INTERVAL)) {
      lastReport = now;
      String text = "  " + progress.inWords();
      err.print(isTerminal ? "\r" + text + "\u001B[K" : text + System.lineSeparator());
      err.flush();
      showsProgress = isTerminal;
    }
  }

  @Override
  public void stepEnded(String step, Value entry) {
    if (entry.get("error") == Value.NONE) {
      say("  " + step + ": " + entry.get("summary").text());
    } else {
      write(err, "  " + step + " failed: " + entry.get("error").text());
    }
    entry.get("warnings").items().forEach(warning -> say("    Note: " + warning.text()));
    for (Value verdict : entry.get("expectations").items()) {
      if (!verdict.get("met").holds()) {
        write(err, "    Not as expected, in " + step + ". " + Wording.ofVerdict(verdict));
      }
    }
  }

  @Override
  public boolean isCancelled() {
    return false;
  }
}
