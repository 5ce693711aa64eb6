package org.trophos.core.internal.experiment;

import java.util.List;
import java.util.Map;
import org.trophos.core.Argument;
import org.trophos.model.Place;

/** An argument's value as it was written: a single value, a list, or keys with values. */
public sealed interface Given permits Written, Given.Listed, Given.Keyed, Given.Attached {
  Place place();

  /** The name of a file, with what the file held when the experiment was read. */
  record Attached(Argument.Attachment file, Place place) implements Given {}

  /** A list. */
  record Listed(List<Given> items, Place place) implements Given {}

  /** Keys with values, in their order. */
  record Keyed(Map<Written, Given> entries, Place place) implements Given {}
}
