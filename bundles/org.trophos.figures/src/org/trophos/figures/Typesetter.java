package org.trophos.figures;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;
import org.scilab.forge.jlatexmath.TeXIcon;

/** Formulas as images. */
public final class Typesetter {
  private static final float POINTS = 18;

  /**
   * Letters are set this much larger and then shrunk, since at their own size they snap to whole
   * pixels.
   */
  private static final int OVERSAMPLING = 2;

  private static final int MARGIN = 2;

  /** No screen shows a larger formula. */
  private static final int LARGEST = 4000;

  private Typesetter() {}

  /**
   * Nothing if the formula cannot be set, or is too large. The library keeps its state in static
   * fields.
   */
  public static synchronized Optional<BufferedImage> image(
      String latex, double scale, Palette palette, int paper) {
    TeXIcon icon;
    try {
      icon = new TeXFormula(latex).createTeXIcon(TeXConstants.STYLE_DISPLAY, POINTS);
    } catch (ParseException | StackOverflowError e) {
      return Optional.empty();
    }
    if (Math.max(icon.getIconWidth(), icon.getIconHeight()) > LARGEST) {
      return Optional.empty();
    }
    int width = (int) Math.round(scale * (icon.getIconWidth() + 2 * MARGIN));
    int height = (int) Math.round(scale * (icon.getIconHeight() + 2 * MARGIN));
    int factor = scale < OVERSAMPLING ? OVERSAMPLING : 1;
    BufferedImage large =
        new BufferedImage(factor * width, factor * height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = large.createGraphics();
    graphics.setPaint(new java.awt.Color(paper));
    graphics.fillRect(0, 0, large.getWidth(), large.getHeight());
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(factor * scale, factor * scale);
    icon.setForeground(palette.ink);
    icon.paintIcon(null, graphics, MARGIN, MARGIN);
    graphics.dispose();
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D shrinking = image.createGraphics();
    shrinking.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    shrinking.drawImage(large, 0, 0, width, height, null);
    shrinking.dispose();
    return Optional.of(image);
  }
}
