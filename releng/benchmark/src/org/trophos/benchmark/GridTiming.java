package org.trophos.benchmark;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trophos.core.Answer;
import org.trophos.core.Argument;
import org.trophos.model.Model;
import org.trophos.model.Place;
import org.trophos.model.language.ModelLanguage;
import org.trophos.simulation.Simulate;

/**
 * Times whole steps of {@code simulate} in the plane. Each line of input has the cells along a
 * side, the end, the length of Euler's steps or 0 for the default method, and the threads. Each
 * line of output has the seconds and the mean of n, so that the caller can take turns with the
 * peers.
 */
public final class GridTiming {
  private static final double CELL = 0.2;
  private static final String START = "0.6 + 0.01*cos(2*x + 1)*cos(0.9*y) + 0.01*sin(0.5*x + 2*y)";

  private GridTiming() {}

  public static void main(String[] arguments) throws Exception {
    Place place = Place.of("benchmark");
    Model read = Step.read(arguments[0]);
    Model model =
        read.with(
            "n", ModelLanguage.readConstant(START, place, read, List.of("x", "y"), ""), place);
    BufferedReader input =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      double[] words = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      Map<String, Object> given = new HashMap<>();
      given.put(
          "space",
          new Argument.Ranges(
              Stream.of("x", "y")
                  .map(axis -> new Argument.Range(axis, 0, CELL * words[0], place))
                  .toList()));
      given.put("cells", new Argument.Counts(List.of((int) words[0])));
      given.put("until", words[1]);
      if (words[2] > 0) {
        given.putAll(Map.of("scheme", "euler", "step", words[2], "frames", 1));
      }
      Step step = new Step(model, given, (int) words[3]);
      long start = System.nanoTime();
      Answer answer = new Simulate().run(step, step);
      System.out.println(
          (System.nanoTime() - start) * 1e-9
              + " "
              + answer.fields().get("state").get("n").get("mean").asDouble());
    }
  }
}
