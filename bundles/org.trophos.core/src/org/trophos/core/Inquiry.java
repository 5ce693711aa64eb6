package org.trophos.core;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.trophos.model.InputException;
import org.trophos.model.Model;

/**
 * Another analysis with its arguments, which an analysis can ask on its own behalf. It is
 * immutable. Clients do not implement this.
 */
public interface Inquiry {
  /** What the analysis is called. */
  String analysis();

  /** The model that it is asked about. A setting may still lack its value. */
  Model model();

  /** Whether the user has given the analysis this argument. */
  boolean gives(String argument);

  /** This, with a value for an argument, if the analysis has one of that name and type. */
  Inquiry with(String argument, Object value);

  /** This, with a multiple of a numeric argument; nothing if there is no such argument. */
  Optional<Inquiry> scaled(String argument, double factor);

  /** Refuses the request if the analysis would. */
  void check() throws InputException;

  /**
   * Asks once.
   *
   * @throws InputException if the analysis refuses the request
   */
  Answer ask(Output output) throws InputException, AnalysisFailure;

  /** Prepares to ask at many values of some parameters or initial values. */
  Series over(List<String> names) throws InputException;

  /** What came of one point: an answer, or the reason why there is none. */
  record Reply(Optional<Answer> answer, String failure) {}

  /** An inquiry with some settings left open. Any number of threads may use it at once. */
  interface Series {
    /** Refuses the point if the analysis would. */
    void check(double[] point) throws InputException;

    /** Asks at one point, as a step of its own would. The heartbeat may throw to cancel. */
    Reply ask(double[] point, Runnable heartbeat);

    /** Whether points cost less if they are asked some hundreds at a time. */
    boolean isBatched();

    /**
     * Asks at each point, on the calling thread.
     *
     * @param receiver is given each reply, with the point's position, as soon as it is known
     * @param heartbeat is called often, and may throw to cancel
     */
    void ask(List<double[]> points, ObjIntConsumer<Reply> receiver, Runnable heartbeat);
  }
}
