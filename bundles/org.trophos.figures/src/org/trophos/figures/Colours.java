package org.trophos.figures;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A colour scale from dark violet through teal to yellow. Its lightness in Oklab rises evenly, so
 * equal steps of a value look equal, in grey too, and to colour-blind readers.
 */
final class Colours {
  private static final int LEVELS = 256;

  /** The lightness at the two ends. */
  private static final double DARKEST = 0.28;

  private static final double LIGHTEST = 0.92;

  /** Chroma and hue, in degrees, at even steps along the scale. */
  private static final double[][] COURSE = {
    {0.13, 315}, {0.11, 270}, {0.085, 205}, {0.15, 152}, {0.18, 103}
  };

  private static final int[] TABLE =
      IntStream.range(0, LEVELS).map(k -> compute(k / (LEVELS - 1.0))).toArray();

  /** Grey, which the scale does not have. */
  private static final int NO_VALUE = 0x909090;

  private Colours() {}

  /** The RGB colour at a part of the scale; beyond its ends, theirs. */
  static int at(double part) {
    return Double.isNaN(part)
        ? NO_VALUE
        : TABLE[(int) Math.max(0, Math.min(LEVELS - 1, part * LEVELS))];
  }

  /** The matrices are Björn Ottosson's, from Oklab to linear sRGB. */
  private static int compute(double part) {
    double position = part * (COURSE.length - 1);
    int before = Math.min(COURSE.length - 2, (int) position);
    IntToDoubleFunction along =
        k -> COURSE[before][k] + (position - before) * (COURSE[before + 1][k] - COURSE[before][k]);
    double lightness = DARKEST + part * (LIGHTEST - DARKEST);
    double a = along.applyAsDouble(0) * Math.cos(Math.toRadians(along.applyAsDouble(1)));
    double b = along.applyAsDouble(0) * Math.sin(Math.toRadians(along.applyAsDouble(1)));
    double l = Math.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
        | encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
        | encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
  }

  private static int encoded(double linear) {
    double level = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * Math.max(0, Math.min(1, level)));
  }
}
