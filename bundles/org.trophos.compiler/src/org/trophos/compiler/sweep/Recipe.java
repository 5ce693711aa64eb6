package org.trophos.compiler.sweep;

import java.util.List;
import java.util.Map;
import org.trophos.model.Expression;

/**
 * What a sweep does at each cell. It must not store into anything that it reads.
 *
 * @param reads the leaves that vary from cell to cell
 * @param constants the other leaves, in the order of the vector of constants
 * @param stores what is written, and where
 * @param maxima expressions whose greatest values are wanted
 */
public record Recipe(
    Map<Expression, Slot> reads,
    List<Expression> constants,
    Map<Slot, Expression> stores,
    List<Expression> maxima) {}
