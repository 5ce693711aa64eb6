package org.trophos.benchmark;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.trophos.simulation.Simulate;
import org.trophos.simulation.solvers.AutomaticSolver;

/**
 * Times the whole of {@code simulate}, with its detectors and charts, but with the table kept in
 * memory as the peers keep theirs. Each input line is a model file, an end, a spacing, a tolerance
 * and the seconds to spend; the reply is the best time, then the states of the rows.
 */
public final class Timing {
  private Timing() {}

  public static void main(String[] unused) throws Exception {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ");
      Step step =
          new Step(
              words[0],
              Map.of(
                  "until",
                  Double.valueOf(words[1]),
                  "every",
                  Double.valueOf(words[2]),
                  "tolerance",
                  Double.valueOf(words[3]),
                  "solver",
                  new AutomaticSolver()));
      StringBuilder reply = new StringBuilder();
      reply.append(
          Step.bestSeconds(Double.parseDouble(words[4]), () -> new Simulate().run(step, step)));
      for (double[] row : step.rows.subList(1, step.rows.size())) {
        for (int i = 1; i <= step.model().variables().size(); i++) {
          reply.append(' ').append(row[i]);
        }
      }
      System.out.println(reply);
    }
  }
}
