package org.trophos.core;

import java.util.List;
import java.util.Map;
import org.trophos.model.Model;
import org.trophos.model.Problem;
import org.trophos.model.Shorthand;

/**
 * All that a model's file says.
 *
 * @param functions those that it defines, so that a converted file can have them too
 * @param defaults values of arguments by name, as a user would write them. A step gets them if it
 *     leaves out a required one of them.
 * @param warnings what was read in a way that its author may not expect, or has no effect
 */
public record Reading(
    Model model, List<Shorthand> functions, Map<String, String> defaults, List<Problem> warnings) {
  public Reading {
    functions = List.copyOf(functions);
    defaults = Map.copyOf(defaults);
    warnings = List.copyOf(warnings);
  }

  /** A model with nothing more to be said. */
  public Reading(Model model) {
    this(model, List.of(), Map.of(), List.of());
  }
}
