package org.trophos.fitting.data;

import java.util.List;
import java.util.stream.Stream;
import org.trophos.core.Argument;
import org.trophos.model.Place;

/**
 * What a step says about its data. An empty text leaves the matter to be found out.
 *
 * @param variables the names of the model's variables
 * @param quantities and those of its quantities, which can be observed too
 * @param series for some of those, what the data call them
 * @param where the texts that a row must have in some columns
 * @param time the heading of the times
 * @param counts in a long table, the heading of the counts
 * @param place where the step is
 */
public record Hints(
    List<String> variables,
    List<String> quantities,
    List<Argument.Label> series,
    List<Argument.Label> where,
    String time,
    String counts,
    String sheet,
    String decimal,
    String dates,
    String origin,
    String unit,
    Place place) {

  List<String> wanted() {
    return Stream.of(
            variables.stream(),
            quantities.stream(),
            series.stream().map(Argument.Label::text),
            Stream.of(time, counts))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
