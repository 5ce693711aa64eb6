package org.trophos.compiler.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a listing into loops that the JIT compiles well. A call of the Vector API that is not
 * inlined allocates its result, and the JIT inlines only so much into one method. Loops hand values
 * on through a scratch array.
 */
final class Partition {
  /** What one loop may cost. On Java 17 speed is level from 100 to 200, and falls beyond. */
  private static final int BUDGET = 150;

  /**
   * The steps of one loop.
   *
   * @param positions the steps, without the leaves that they use
   */
  record Part(boolean isVector, List<Integer> positions) {}

  final List<Step> steps;
  final List<Part> parts = new ArrayList<>();

  /** For each step that a later loop uses, its row of the scratch array. */
  final Map<Integer, Integer> handedOn = new HashMap<>();

  Partition(Listing listing, boolean isVector) {
    this.steps = listing.steps;
    Set<Integer> atHand = new HashSet<>();
    int spent = BUDGET;
    for (int position :
        listing.needed().stream().filter(k -> !steps.get(k).kind().isLeaf()).toArray()) {
      Step step = steps.get(position);
      boolean wantsVector = isVector && step.kind() != Step.Kind.CALL;
      if (spent >= BUDGET || parts.get(parts.size() - 1).isVector != wantsVector) {
        parts.add(new Part(wantsVector, new ArrayList<>()));
        atHand.clear();
        spent = 0;
      }
      for (int operand : step.operands()) {
        if (atHand.add(operand)) {
          Step.Kind kind = steps.get(operand).kind();
          spent += kind.isLeaf() ? kind.cost : Step.Kind.READ.cost;
          if (!kind.isLeaf()) {
            handedOn.putIfAbsent(operand, handedOn.size());
          }
        }
      }
      parts.get(parts.size() - 1).positions.add(position);
      atHand.add(position);
      spent += step.kind().cost;
    }
  }
}
