package org.trophos.figures;

import java.awt.geom.Point2D;

/** Maps a chart's coordinates to the page. */
interface View {
  Point2D place(double x, double y, double z);
}
