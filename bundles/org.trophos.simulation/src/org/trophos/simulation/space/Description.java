package org.trophos.simulation.space;

import java.util.List;
import java.util.Locale;
import org.trophos.core.Value;
import org.trophos.core.chart.Layer;
import org.trophos.core.space.Grid;
import org.trophos.model.Numbers;
import org.trophos.spatial.pattern.Motif;

/** A final pattern, as data and in words. */
record Description(Motif motif, Grid grid, List<String> names) {
  /** The places of this many cores are listed. */
  private static final int MOST_CORES = 200;

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private int spots() {
    return motif.type() == Motif.Type.HOT_SPOTS
        ? motif.hot()
        : motif.type() == Motif.Type.COLD_SPOTS ? motif.cold() : 0;
  }

  Value fields() {
    return Value.Fields.EMPTY
        .with("type", word(motif.type()))
        .with("variable", names.get(motif.variable()))
        .with("steady", new Value.Flag(motif.motion() == Motif.Motion.STEADY))
        .with("motion", word(motif.motion()))
        .with("wavelength", motif.wavelength())
        .with("spots", new Value.Whole(spots()))
        .with("cores", new Value.Whole(motif.cores().size()))
        .with(
            "corePlaces",
            Value.items(
                motif.cores().stream().limit(MOST_CORES).toList(),
                core -> Value.numbers(grid.names(), core)))
        .with("hot", new Value.Whole(motif.hot()))
        .with("cold", new Value.Whole(motif.cold()))
        .with("deviation", motif.deviation())
        .with("skewness", motif.skewness());
  }

  List<Layer.Point> marks() {
    return motif.cores().stream()
        .limit(MOST_CORES)
        .map(core -> new Layer.Point("", Layer.Symbol.RING, core[0], core[1]))
        .toList();
  }

  /** As "n forms 12 hot spots, and is steady". */
  String clause() {
    String name = names.get(motif.variable());
    int cores = motif.cores().size();
    String apart = " of wavelength " + Numbers.rounded(motif.wavelength(), 3);
    String shape =
        switch (motif.type()) {
          case UNIFORM -> "the state is uniform";
          case GRADIENT -> name + " has a single rise across the space";
          case STRIPES -> name + " forms stripes" + apart;
          case SPIRALS -> name + " forms " + (cores == 1 ? "a spiral" : cores + " spirals");
          case IRREGULAR ->
              name
                  + " is irregular"
                  + (cores == 0
                      ? ""
                      : ", with "
                          + (cores == 1
                              ? "one spiral core"
                              : cores + " spiral cores that come and go"));
          case HOT_SPOTS, COLD_SPOTS ->
              name
                  + " forms "
                  + (spots() == 1
                      ? "one " + word(motif.type()).replaceAll("s$", "")
                      : spots() + " " + word(motif.type()) + apart)
                  + (motif.hasStripesToo() ? ", some joined into stripes" : "");
        };
    return shape
        + (motif.motion() == Motif.Motion.STEADY
            ? ", and is steady"
            : motif.motion() == Motif.Motion.CHANGING
                ? ", and is still changing"
                : cores > 0 ? "" : ", and oscillates");
  }
}
