package org.trophos.bifurcation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.complex.Complex;
import org.trophos.bifurcation.equilibria.Equilibrium;
import org.trophos.bifurcation.field.VectorField;
import org.trophos.bifurcation.waves.CriticalMovement;
import org.trophos.bifurcation.waves.Dispersion;
import org.trophos.bifurcation.waves.Modes;
import org.trophos.core.Output;
import org.trophos.core.Value;
import org.trophos.model.Numbers;

/** What {@code turing} reports of one equilibrium. */
final class UniformState {
  private final Equilibrium equilibrium;
  private final VectorField field;
  private final Dispersion dispersion;
  private final boolean hasDomain;
  private final Optional<Dispersion.Peak> fastest;
  private final Optional<double[]> band;

  /** The upper end of the highest band; 0 if no wave grows. */
  private final double reach;

  /** The modes that grow, if there is a domain and they can be counted. */
  private final Optional<List<Modes.Mode>> modes;

  /** The lengths are those of the domain's axes; there are none if it is unbounded. */
  UniformState(Equilibrium equilibrium, double[] lengths) {
    this.equilibrium = equilibrium;
    this.field = equilibrium.face().field();
    this.dispersion = new Dispersion(field, equilibrium.point());
    this.hasDomain = lengths.length > 0;
    double[] samples = dispersion.samples();
    DoubleStream growing =
        DoubleStream.concat(
                Arrays.stream(samples),
                dispersion.peaks().stream().mapToDouble(Dispersion.Peak::wavenumber))
            .filter(dispersion::grows);
    double shortest = growing.max().orElse(0);
    this.reach = shortest > 0 ? dispersion.band(shortest)[1] : 0;
    // Where growth goes on rising with the wavenumber, no wave is the fastest.
    this.fastest =
        dispersion
            .highest()
            .filter(
                peak ->
                    Double.isFinite(reach) || peak.rate() > dispersion.leading(shortest).getReal());
    this.band =
        fastest
            .map(Dispersion.Peak::wavenumber)
            .filter(dispersion::grows)
            .or(() -> Optional.of(shortest).filter(k -> k > 0))
            .map(dispersion::band);
    this.modes =
        hasDomain
            ? Modes.upTo(reach, lengths)
                .map(
                    all ->
                        all.stream().filter(mode -> dispersion.grows(mode.wavenumber())).toList())
            : Optional.empty();
  }

  private boolean isUnstable() {
    return !departsIfMixed() && band.isPresent();
  }

  /** A neutral state does not, such as one whose total is conserved. */
  private boolean departsIfMixed() {
    return equilibrium.stability() == Equilibrium.Stability.UNSTABLE;
  }

  private Value.Fields wave(double wavenumber) {
    Complex value = dispersion.leading(wavenumber);
    return Value.Fields.EMPTY
        .with("wavenumber", wavenumber)
        .with("wavelength", 2 * Math.PI / wavenumber)
        .with("rate", value.getReal())
        .with("frequency", Math.abs(value.getImaginary()))
        .with("kind", kind(wavenumber));
  }

  private String kind(double wavenumber) {
    return dispersion.leading(wavenumber).getImaginary() == 0 ? "stationary" : "oscillatory";
  }

  private static Value name(Modes.Mode mode) {
    return mode.halfWaves().size() == 1
        ? new Value.Whole(mode.halfWaves().get(0))
        : Value.items(mode.halfWaves(), count -> new Value.Whole(count));
  }

  Value entry() {
    Value.Fields critical = Value.Fields.EMPTY;
    if (equilibrium.isStable()) {
      for (CriticalMovement one : CriticalMovement.all(field, equilibrium.point())) {
        critical =
            critical.with(
                one.parameter(),
                Value.Fields.EMPTY.with("value", one.value()).with("wavenumber", one.wavenumber()));
      }
    }
    return Value.Fields.EMPTY
        .with("state", Value.numbers(field.model().variableNames(), equilibrium.point()))
        .with(
            "stableIfMixed",
            equilibrium.isStable() || departsIfMixed()
                ? new Value.Flag(equilibrium.isStable())
                : Value.NONE)
        .with("unstable", new Value.Flag(isUnstable()))
        .with("band", Value.list(band.orElse(new double[0])))
        .with("fastest", fastest.<Value>map(peak -> wave(peak.wavenumber())).orElse(Value.NONE))
        .with(
            "modes",
            modes.<Value>map(all -> Value.items(all, UniformState::name)).orElse(Value.NONE))
        .with(
            "fastestMode",
            modes.orElse(List.of()).stream()
                .max(
                    Comparator.comparingDouble(
                        mode -> dispersion.leading(mode.wavenumber()).getReal()))
                .<Value>map(mode -> wave(mode.wavenumber()).with("mode", name(mode)))
                .orElse(Value.NONE))
        .with(
            "leastDeterminant",
            dispersion
                .leastDeterminant()
                .<Value>map(least -> Value.numbers(List.of("value", "wavenumber"), least))
                .orElse(Value.NONE))
        .with("critical", critical);
  }

  private String where() {
    return Setup.describe(field, equilibrium.point(), 0, field.dimension());
  }

  String summary() {
    if (!isUnstable()) {
      return "The state "
          + where()
          + (departsIfMixed()
              ? " is unstable even when well mixed, so this is no Turing instability."
              : " has no growing wave.");
    }
    double[] ends = band.orElseThrow();
    return "The state "
        + where()
        + " is Turing-unstable for wavenumbers from "
        + Numbers.brief(ends[0])
        + (Double.isFinite(ends[1]) ? " to " + Numbers.brief(ends[1]) : " up")
        + fastest
            .map(
                peak ->
                    "; the fastest, "
                        + Numbers.brief(peak.wavenumber())
                        + ", is "
                        + kind(peak.wavenumber()))
            .orElse("")
        + modes
            .map(
                all ->
                    ". "
                        + Setup.sentence(
                            Setup.count(
                                all.size(),
                                "mode of the domain grows",
                                "modes of the domain grow")))
            .orElse(".");
  }

  List<String> warnings() {
    if (Double.isInfinite(reach) && !departsIfMixed()) {
      return List.of(
          "At "
              + where()
              + ", waves grow however short they are, so no grid can resolve the pattern. This"
              + " happens when a species that amplifies itself does not diffuse, or diffusion is"
              + " negative.");
    }
    return hasDomain && modes.isEmpty()
        ? List.of("At " + where() + ", the modes that grow are too many to list.")
        : List.of();
  }

  void draw(String name, Output output) {
    double[] samples = dispersion.samples();
    if (samples.length > 0) {
      double usual = fastest.map(Dispersion.Peak::wavenumber).orElse(samples[samples.length / 2]);
      double end =
          Math.max(
              2.5 * usual, 1.25 * (Double.isFinite(reach) ? reach : 3 * band.orElseThrow()[0]));
      new DispersionChart(dispersion, end, fastest, modes.orElse(List.of()))
          .addTo(output, name, where());
    }
  }
}
