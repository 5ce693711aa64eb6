package org.trophos.core;

import java.util.List;

/**
 * What an analysis found.
 *
 * @param summary the finding in a sentence or two, for people
 * @param fields the finding as data; they join the step's entry in {@code result.json}
 * @param warnings limits that were reached, and anything else that the reader should weigh
 */
public record Answer(String summary, Value.Fields fields, List<String> warnings) {
  public Answer {
    warnings = List.copyOf(warnings);
  }
}
