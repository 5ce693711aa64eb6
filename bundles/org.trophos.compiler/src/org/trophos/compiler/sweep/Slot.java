package org.trophos.compiler.sweep;

/**
 * Where a value is, for the cell that a sweep has reached.
 *
 * @param array the index of its array
 * @param offset what is added to the cell's index
 */
public record Slot(int array, int offset) {}
