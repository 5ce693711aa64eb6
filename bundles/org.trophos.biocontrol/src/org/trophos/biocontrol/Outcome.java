package org.trophos.biocontrol;

import java.util.Locale;

/** What becomes of a pest and its agent. The first that applies is the one that is reported. */
enum Outcome {
  AGENT_EXPLODES,
  AGENT_UNBOUNDED,
  PEST_ERADICATED,
  AGENT_LOST,
  COEXISTENCE,
  CYCLES,
  CHAOS,
  UNDECIDED;

  final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
}
