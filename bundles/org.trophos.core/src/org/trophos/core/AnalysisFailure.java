package org.trophos.core;

/** An analysis could not reach an answer. The message says where, why and what may help. */
public final class AnalysisFailure extends Exception {
  private static final long serialVersionUID = 1L;

  public AnalysisFailure(String message) {
    super(message);
  }
}
