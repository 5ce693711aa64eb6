package org.trophos.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.trophos.core.Request;
import org.trophos.core.chart.Layer;
import org.trophos.model.Numbers;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Past;

/**
 * The history before a run with delays.
 *
 * @param length the longest delay; 0 if there is none
 * @param lines the history of each delayed variable
 * @param remarks on those that do not meet their initial values
 */
record Prologue(double length, List<Layer.Line> lines, List<String> remarks) {
  private static final int POINTS = 200;

  static Prologue of(Integration integration, Request request) {
    return integration
        .past()
        .map(past -> of(past, request))
        .orElse(new Prologue(0, List.of(), List.of()));
  }

  private static Prologue of(Past past, Request request) {
    double[] times =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(k -> past.longest() * (k - POINTS) / POINTS - Double.MIN_NORMAL)
            .toArray();
    return new Prologue(
        past.longest(),
        IntStream.of(past.delayed())
            .filter(i -> i < Recorder.MOST_CURVES)
            .mapToObj(
                i ->
                    new Layer.Line(
                        "history",
                        i,
                        Layer.Stroke.DOTTED,
                        times,
                        Arrays.stream(times).map(time -> past.history(i, time)).toArray()))
            .toList(),
        past.jumps().stream()
            .map(
                i ->
                    "The history of "
                        + request.model().variableNames().get(i)
                        + " ends at "
                        + Numbers.brief(past.history(i, -Double.MIN_NORMAL))
                        + " and its initial value is "
                        + Numbers.brief(request.values().initialState()[i])
                        + ". That jump is followed through the delays.")
            .toList());
  }
}
