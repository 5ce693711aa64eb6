package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import org.trophos.core.chart.Layer;

/** The colours and strokes of a chart's lines and shading. */
record Pens(Palette palette) {
  private static final float WIDTH = 1.8f;

  /** A curve with this many points is so dense that a thinner line shows more. */
  private static final int DENSE = 3500;

  /** The patterns that tell solid curves apart once the colours are used up. */
  private static final float[][] DASHES = {{8, 4}, {2, 3}, {8, 3, 2, 3}};

  /**
   * A wash is this part colour. Shading is twice that, and darker with each round of the colours.
   */
  private static final double TINT = 0.17;

  /** The curves' colours in the order of shading, in which neighbours differ the most when pale. */
  private static final int[] SHADES = {0, 4, 1, 3, 6, 2, 5};

  Color colour(Layer.Line line) {
    return colour(line.colour());
  }

  Color colour(int index) {
    return index < 0 ? palette.ink : palette.curves.get(index % palette.curves.size());
  }

  /** A colour through which what lies under it shows. */
  Color wash(int index) {
    return new Color(colour(index).getRGB() & 0xFFFFFF | (int) (255 * TINT) << 24, true);
  }

  BasicStroke stroke(Layer.Line line) {
    int round = Math.max(0, line.colour()) / palette.curves.size();
    float[] dashes =
        switch (line.stroke()) {
          case DASHED -> new float[] {6, 4};
          case DOTTED -> new float[] {2, 3};
          default -> round == 0 ? null : DASHES[(round - 1) % DASHES.length];
        };
    float width =
        switch (line.stroke()) {
          case THIN -> WIDTH / 2;
          case HEAVY -> WIDTH * 1.5f;
          default -> line.x().length > DENSE ? WIDTH / 1.5f : WIDTH;
        };
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  Color shade(int index) {
    int count = palette.curves.size();
    return blend(
        palette.curves.get(SHADES[index % count]), Math.min(1, 2 * TINT * (1 + index / count)));
  }

  Color paper() {
    return palette.paper;
  }

  Color faint() {
    return blend(palette.ink, 2 * TINT);
  }

  private Color blend(Color colour, double part) {
    Color paper = palette.paper;
    return new Color(
        (int) (paper.getRed() + part * (colour.getRed() - paper.getRed())),
        (int) (paper.getGreen() + part * (colour.getGreen() - paper.getGreen())),
        (int) (paper.getBlue() + part * (colour.getBlue() - paper.getBlue())));
  }
}
