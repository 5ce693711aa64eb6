package org.trophos.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trophos.simulation.ode.Ending;
import org.trophos.simulation.ode.Integration;
import org.trophos.simulation.ode.Observer;
import org.trophos.simulation.ode.Segment;

/**
 * What becomes of growing variables after the end of a run. A population in the exponential phase
 * of logistic growth looks unbounded, so the solution is followed on, in windows that double, until
 * the growth stops or has passed any size that a parameter could set.
 */
final class Outlook implements Observer {
  /** The logarithm of a size beyond the product of any two doubles. */
  private static final double BEYOND_PARAMETERS = 1500;

  /** The logarithm at which a rate is taken as it stands. */
  private static final double FARTHEST = 1e7;

  /** Growth, in the logarithm, that is convincing if the solution can be followed no further. */
  private static final double CONVINCING = 50;

  /** Rates of successive windows agree to these parts when final, and when steady. */
  private static final double FINAL = 1e-9;

  private static final double STEADY = 0.02;

  /** Exponential growth doubles its gain with each window; a power of time keeps it level. */
  private static final double QUICKENING = 1.2;

  private static final int MOST_SLOW_WINDOWS = 5;
  private static final int MOST_WINDOWS = 80;

  /** Steps allowed at first, and once something has grown by a factor of e to the ten. */
  private static final int FIRST_BUDGET = 3000;

  private static final int FULL_BUDGET = 200_000;
  private static final double PROMISING = 10;

  /** A step counts once more against the budget for every so many variables. */
  private static final int VARIABLES_PER_STEP = 20;

  /** Ends the look ahead from inside the integration. */
  private static final class BudgetSpent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BudgetSpent() {
      super(null, null, false, false);
    }
  }

  /** One variable's growth, from peak to peak if it oscillates. */
  private static final class Track {
    private final int variable;
    private final double first;
    private double level;
    private double time;
    private double anchorLevel;
    private double anchorTime;
    private double peakLevel = Double.NEGATIVE_INFINITY;
    private double peakTime;
    private double gain;
    private double rate = Double.NaN;
    private double earlierRate = Double.NaN;
    private int slowWindows;

    Track(int variable, double level, double time) {
      this.variable = variable;
      this.first = level;
      this.level = level;
      this.time = time;
      this.anchorLevel = level;
      this.anchorTime = time;
    }

    void observe(Segment segment) {
      if (segment.turn(variable) != 0) {
        double fraction = segment.locateTurn(variable);
        double turnLevel = segment.logSize(variable, fraction);
        if (turnLevel > Math.max(peakLevel, anchorLevel)) {
          peakLevel = turnLevel;
          peakTime = segment.time(fraction);
        }
      }
      level = segment.logSize(variable, 1);
      time = segment.end();
    }

    void closeWindow() {
      // A peak early in the window was a transient, not one of an oscillation.
      boolean oscillates = peakTime > (anchorTime + time) / 2;
      double newLevel = oscillates ? peakLevel : level;
      double newTime = oscillates ? peakTime : time;
      double newGain = newLevel - anchorLevel;
      slowWindows =
          !(newGain > 0) ? MOST_SLOW_WINDOWS : newGain < QUICKENING * gain ? slowWindows + 1 : 0;
      gain = newGain;
      earlierRate = rate;
      rate = gain / (newTime - anchorTime);
      anchorLevel = newLevel;
      anchorTime = newTime;
    }

    boolean agrees(double part) {
      return Math.abs(rate - earlierRate) <= part * rate;
    }

    boolean hasStopped() {
      return slowWindows >= MOST_SLOW_WINDOWS;
    }

    boolean isDecided() {
      return hasStopped()
          || level > BEYOND_PARAMETERS && agrees(FINAL)
          || level > FARTHEST && !Double.isNaN(earlierRate);
    }

    boolean isUnbounded() {
      return !hasStopped() && (level > BEYOND_PARAMETERS || anchorLevel - first > CONVINCING);
    }
  }

  private final List<Track> tracks = new ArrayList<>();
  private final Observer heartbeat;
  private final int stepCost;
  private Ending ending = new Ending.Reached();
  private long steps;

  private Outlook(Observer heartbeat, int size) {
    this.stepCost = 1 + size / VARIABLES_PER_STEP;
    this.heartbeat = heartbeat;
  }

  /** Follows the candidates on from where the integration stands, which uses it up. */
  static Outlook of(Integration integration, List<Integer> candidates, Observer heartbeat) {
    double[] levels = integration.logSizes();
    Outlook outlook = new Outlook(heartbeat, levels.length);
    candidates.forEach(i -> outlook.tracks.add(new Track(i, levels[i], integration.time())));
    outlook.follow(integration);
    return outlook;
  }

  private void follow(Integration integration) {
    boolean canGoOn = true;
    for (int window = 0;
        canGoOn && window < MOST_WINDOWS && !tracks.stream().allMatch(Track::isDecided);
        window++) {
      double start = integration.time();
      try {
        ending = integration.advanceTo(Math.min(2 * start, Double.MAX_VALUE), this);
        canGoOn = ending instanceof Ending.Reached;
      } catch (BudgetSpent e) {
        canGoOn = false;
      }
      tracks.stream()
          .filter(track -> !track.isDecided() && track.time > start * (1 + STEADY))
          .forEach(Track::closeWindow);
    }
  }

  @Override
  public void observe(Segment segment) {
    heartbeat.observe(segment);
    boolean promising = false;
    for (Track track : tracks) {
      track.observe(segment);
      promising |= !track.isDecided() && track.level - track.first > PROMISING;
    }
    steps += stepCost;
    if (steps > (promising ? FULL_BUDGET : FIRST_BUDGET)) {
      throw new BudgetSpent();
    }
  }

  /** The rates of the variables that grow exponentially without bound, by index. */
  SortedMap<Integer, Double> exponentialRates() {
    SortedMap<Integer, Double> rates = new TreeMap<>();
    if (blowUp().isEmpty()) {
      tracks.stream()
          .filter(track -> track.isUnbounded() && track.agrees(STEADY))
          .forEach(track -> rates.put(track.variable, track.rate));
    }
    return rates;
  }

  /** The variables whose rate of growth itself keeps growing. */
  List<Integer> fasterThanExponential() {
    return tracks.stream()
        .filter(
            track ->
                blowUp().isEmpty()
                    && track.isUnbounded()
                    && !(track.rate < QUICKENING * track.earlierRate))
        .map(track -> track.variable)
        .toList();
  }

  /**
   * The variables that were still growing steadily when the solution could be followed no further.
   */
  List<Integer> undecided() {
    return tracks.stream()
        .filter(
            track ->
                blowUp().isEmpty()
                    && !track.hasStopped()
                    && !track.isUnbounded()
                    && track.level - track.first > PROMISING)
        .map(track -> track.variable)
        .toList();
  }

  /** The blow-up that comes after the end of the run, if one was met. */
  Optional<Ending.BlowUp> blowUp() {
    return ending instanceof Ending.BlowUp found ? Optional.of(found) : Optional.empty();
  }
}
