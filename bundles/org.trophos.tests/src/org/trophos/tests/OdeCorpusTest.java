package org.trophos.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.core.Reading;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.Expression;
import org.trophos.model.Feature;
import org.trophos.model.InputException;
import org.trophos.model.Place;

/**
 * Every .ode file is refused by name, or agrees with XPPAUT for as long as two runs of that, one
 * more accurate than the other, agree with each other.
 */
class OdeCorpusTest {
  private static final int ROWS = 100;
  private static final int PATHS = 40;

  /** Between two rows. Some files ask for steps that would keep XPPAUT busy for minutes. */
  private static final int MOST_STEPS = 2000;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"corpus, 37", "/usr/share/doc/xppaut, 74"})
  void eachFileAgreesOrIsRefusedByName(String source, int agreeing) throws IOException {
    Xppaut.assumeInstalled();
    Path root = source.equals("corpus") ? Corpus.file("xpp") : Path.of(source);
    List<Path> files = Corpus.list(root, ".*\\.ode");
    Assumptions.assumeFalse(files.isEmpty(), "XPPAUT's examples are not installed");
    List<String> verdicts =
        files.parallelStream().map(file -> verdict(file) + " " + file.getFileName()).toList();

    assertEquals(
        List.of(),
        verdicts.stream().filter(one -> !one.matches("(?s)(agrees|refused) .*")).toList());
    assertEquals(agreeing, verdicts.stream().filter(one -> one.startsWith("agrees")).count());
  }

  private String verdict(Path file) {
    try {
      String text = SourceFile.read(file, Place.of("")).text();
      Reading reading = Extensions.installed().study(text, "m.ode", Place.of(""));
      Path copy =
          Files.writeString(Files.createTempDirectory(folder, "ode").resolve("m.ode"), text);
      return Feature.NOISE.isIn(reading.model())
          ? inDistribution(copy, reading)
          : alongThePath(copy, reading);
    } catch (InputException e) {
      return e.problems().stream()
          .filter(one -> one.place().line() > 0 && one.message().contains("is not supported"))
          .map(one -> "refused " + one.message())
          .findFirst()
          // This one has a bracket that is never closed.
          .orElse(file.endsWith("tstar.ode") ? "refused as faulty" : "misread " + e.getMessage());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A step that divides the time between rows, and is a part of the file's own. */
  private static String steps(String text, double until, String method, int parts) {
    double own =
        Pattern.compile("(?im)^@.*\\bdt=([\\d.e-]+)")
            .matcher(text)
            .results()
            .mapToDouble(dt -> Double.parseDouble(dt.group(1)))
            .min()
            .orElse(0.05);
    long count = parts * (long) Math.min(MOST_STEPS, Math.ceil(until / ROWS / own));
    return "meth=" + method + ",total=" + until + ",dt=" + until / ROWS / count + ",nout=" + count;
  }

  private String alongThePath(Path file, Reading reading) throws IOException, InterruptedException {
    String text = Files.readString(file);
    String verdict = "";
    for (double until = Double.parseDouble(reading.defaults().get("until")), k = 0;
        k < 3 && verdict.isEmpty();
        until /= 30, k++) {
      boolean isStiff =
          text.matches("(?is).*meth\\w*=(cvode|gear|stiff|2rb).*")
              && !Feature.DELAYS.isIn(reading.model());
      String adaptive = "meth=cvode,total=" + until + ",dt=" + until / ROWS + ",nout=1,";
      List<double[]> rough =
          Xppaut.run(
              folder,
              text,
              isStiff ? adaptive + "tol=1e-9,atol=1e-9" : steps(text, until, "rungekutta", 3));
      List<double[]> fine =
          Xppaut.run(
              folder,
              text,
              isStiff ? adaptive + "tol=1e-11,atol=1e-11" : steps(text, until, "rungekutta", 8));
      if (fine.isEmpty()) {
        return "XPPAUT does not run";
      }
      // XPPAUT writes no column for a parameter that an event sets.
      int size =
          (int)
              reading.model().variables().stream()
                  .filter(
                      one ->
                          one.rate() != Expression.ZERO
                              || !text.matches("(?ism).*^p[^\\n]*\\b" + one.name() + " *=.*"))
                  .count();
      int horizon = agreement(rough, fine, size, 1e-4);
      if (horizon > ROWS / 10) {
        Trial trial =
            Trial.on(file, "until: " + until * (horizon - 1) / ROWS + ", every: " + until / ROWS);
        if (trial.invocation().status() != 0) {
          return "fails " + trial.invocation().err();
        }
        int agreed = agreement(trial.trajectory().rows(), fine.subList(0, horizon), size, 2e-3);
        verdict =
            agreed >= horizon
                ? "agrees"
                : "differs in row " + agreed + " of " + horizon + " to " + until;
      }
    }
    return verdict.isEmpty() ? "XPPAUT does not converge" : verdict;
  }

  /** The number of rows in which the variables agree, as parts of their largest sizes so far. */
  private static int agreement(
      List<double[]> rows, List<double[]> right, int size, double tolerance) {
    double[] largest = new double[size + 1];
    for (int k = 0; k < Math.min(rows.size(), right.size()); k++) {
      for (int i = 1; i <= size; i++) {
        largest[i] = Math.max(largest[i], Math.abs(right.get(k)[i]));
        if (!(Math.abs(rows.get(k)[i] - right.get(k)[i]) <= tolerance * (largest[i] + 1e-5))) {
          return k;
        }
      }
    }
    return Math.min(rows.size(), right.size());
  }

  /** The means and the spreads of the variables, after a tenth of the run. */
  private String inDistribution(Path file, Reading reading)
      throws IOException, InterruptedException {
    String text = Files.readString(file);
    double until = Double.parseDouble(reading.defaults().get("until")) / 10;
    List<double[]> theirs = new ArrayList<>();
    List<double[]> ours = new ArrayList<>();
    for (int seed = 1; seed <= PATHS; seed++) {
      theirs.add(
          Xppaut.run(folder, text, steps(text, until, "euler", 4) + ",seed=" + seed).get(ROWS));
      Trial trial =
          Trial.on(
              file, "until: " + until + ", every: " + until + ", tolerance: 1e-2, seed: " + seed);
      if (trial.invocation().status() != 0) {
        return "fails " + trial.invocation().err();
      }
      ours.add(trial.trajectory().rows().get(1));
    }
    for (int i = 1; i <= reading.model().variables().size(); i++) {
      int column = i;
      double[] a = theirs.stream().mapToDouble(row -> row[column]).sorted().toArray();
      double[] b = ours.stream().mapToDouble(row -> row[column]).sorted().toArray();
      // Kolmogorov and Smirnov's test at the level 1e-4: no value lies this many ranks from its
      // place.
      int ranks = (int) (2.23 * Math.sqrt(2.0 * PATHS));
      double slack = 1e-2 * (Math.abs(a[0]) + Math.abs(a[PATHS - 1])) + 1e-9;
      if (IntStream.range(ranks, PATHS)
          .anyMatch(k -> a[k - ranks] > b[k] + slack || b[k - ranks] > a[k] + slack)) {
        return "differs in the distribution of variable " + i;
      }
    }
    return "agrees in distribution";
  }
}
