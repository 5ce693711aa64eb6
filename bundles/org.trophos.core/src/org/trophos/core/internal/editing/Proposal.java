package org.trophos.core.internal.editing;

import org.trophos.model.language.Edit;

/**
 * A change that an editor offers.
 *
 * @param label what the list shows
 * @param help what it means
 */
public record Proposal(String label, String help, Edit edit) {}
