package org.trophos.figures;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;

/** The colours of a figure. Those of the curves are Okabe and Ito's, safe for colour blindness. */
public enum Palette {
  LIGHT(
      0xFFFFFF, 0x222222, 0xE8E8E8, 0x0072B2, 0x009E73, 0xD55E00, 0xCC79A7, 0xE69F00, 0x56B4E9,
      0x333333),
  DARK(
      0x1E1F22, 0xDDDDDD, 0x36383C, 0x56B4E9, 0x009E73, 0xE69F00, 0xCC79A7, 0xF0E442, 0xD55E00,
      0xDDDDDD);

  final Color paper;
  final Color ink;
  final Color grid;
  final List<Color> curves;

  Palette(int paper, int ink, int grid, int... curves) {
    this.paper = new Color(paper);
    this.ink = new Color(ink);
    this.grid = new Color(grid);
    this.curves = IntStream.of(curves).mapToObj(Color::new).toList();
  }
}
