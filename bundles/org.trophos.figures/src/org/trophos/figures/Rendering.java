package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Lays out a chart's title, legend and axes with JFreeChart, and has its layers painted. */
final class Rendering {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);

  /** A legend with more entries than this is set in smaller type. */
  private static final int SHORT_LEGEND = 6;

  /** So is that of a chart that is narrower than this. */
  private static final int NARROW = 600;

  private final Chart chart;
  private final Palette palette;
  private final Scale horizontal;
  private final Scale vertical;

  private final Viewpoint viewpoint;
  private final boolean isRaster;

  Rendering(Chart chart, Viewpoint viewpoint, Palette palette, boolean isRaster) {
    this.chart = chart;
    this.viewpoint = viewpoint;
    this.palette = palette;
    this.isRaster = isRaster;
    this.horizontal = new Scale(viewpoint.horizontal(chart));
    this.vertical = new Scale(viewpoint.vertical(chart));
  }

  /** The text without the control characters that no font and no XML file can hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }

  Plot draw(Graphics2D graphics, double width, double height) {
    XYPlot plot = plot();
    int entries = plot.getLegendItems().getItemCount();
    JFreeChart drawn = new JFreeChart(null, FONT, plot, entries > 1);
    drawn.setBackgroundPaint(palette.paper);
    drawn.setPadding(new RectangleInsets(6, 4, 2, 22));
    drawn.setTextAntiAlias(true);
    drawn
        .getRenderingHints()
        .put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    drawn
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    if (!chart.title().isEmpty()) {
      drawn.setTitle(new TextTitle(printable(chart.title()), FONT));
      drawn.getTitle().setPaint(palette.ink);
    }
    LegendTitle legend = drawn.getLegend();
    if (legend != null) {
      legend.setPosition(RectangleEdge.TOP);
      legend.setHorizontalAlignment(HorizontalAlignment.RIGHT);
      legend.setItemFont(
          width < NARROW
              ? FONT.deriveFont(11f)
              : entries > SHORT_LEGEND ? FONT.deriveFont(12f) : FONT);
      legend.setItemPaint(palette.ink);
      legend.setBackgroundPaint(palette.paper);
      legend.setItemLabelPadding(new RectangleInsets(1, 4, 1, width < NARROW ? 6 : 12));
    }
    Rectangle2D page = new Rectangle2D.Double(0, 0, width, height);
    Optional<Picture> picture = Picture.in(chart);
    if (picture.isPresent()) {
      Graphics2D trial = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      RectangleInsets more =
          picture.get().margins(chart, layOut(drawn, trial, page).getPlotInfo().getDataArea());
      RectangleInsets usual = drawn.getPadding();
      drawn.setPadding(
          new RectangleInsets(
              usual.getTop() + more.getTop(),
              usual.getLeft() + more.getLeft(),
              usual.getBottom() + more.getBottom(),
              usual.getRight() + more.getRight()));
      trial.dispose();
    }
    ChartRenderingInfo layout = layOut(drawn, graphics, page);
    Rectangle2D area = layout.getPlotInfo().getDataArea();
    graphics.setFont(FONT.deriveFont(width < NARROW ? 12f : 13f));
    View view = view(graphics, area);
    if (!area.isEmpty()) {
      picture.ifPresent(one -> one.draw(graphics, area, view.extent(chart), palette));
      new Painter(graphics, area, view, palette, picture.isPresent(), isRaster)
          .paint(chart, viewpoint);
    }
    Map<String, Rectangle2D> boxes = new LinkedHashMap<>();
    for (Object entity : layout.getEntityCollection().getEntities()) {
      if (entity instanceof LegendItemEntity item && item.getSeriesKey() instanceof String label) {
        boxes.put(label, item.getArea().getBounds2D());
      }
    }
    return new Plot(chart, viewpoint, area, view, boxes);
  }

  /** Draws the frame of the chart, and tells where its parts are. */
  private static ChartRenderingInfo layOut(
      JFreeChart frame, Graphics2D graphics, Rectangle2D page) {
    ChartRenderingInfo layout = new ChartRenderingInfo();
    frame.draw(graphics, page, layout);
    return layout;
  }

  private View view(Graphics2D graphics, Rectangle2D area) {
    if (chart.z().isEmpty()) {
      return new View.Flat(horizontal, vertical, area);
    }
    Solid solid =
        new Solid(
            List.of(horizontal, vertical, new Scale(chart.z().get())),
            area,
            chart.layers(),
            viewpoint);
    solid.draw(graphics, palette);
    return solid;
  }

  private XYPlot plot() {
    NumberAxis below = horizontal.create(FONT, palette);
    below.setTickLabelInsets(new RectangleInsets(4, 14, 0, 14));
    XYPlot plot =
        new XYPlot(null, below, vertical.create(FONT, palette), new XYLineAndShapeRenderer());
    boolean isFlat = chart.z().isEmpty();
    below.setVisible(isFlat);
    plot.getRangeAxis().setVisible(isFlat);
    plot.setDomainGridlinesVisible(isFlat);
    plot.setRangeGridlinesVisible(isFlat);
    plot.setFixedLegendItems(legend());
    plot.setBackgroundPaint(palette.paper);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(palette.grid);
    plot.setRangeGridlinePaint(palette.grid);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  private LegendItemCollection legend() {
    Pens pens = new Pens(palette);
    LegendItemCollection items = new LegendItemCollection();
    Set<String> listed = new HashSet<>(Set.of(""));
    for (Layer layer : chart.layers()) {
      if (layer instanceof Layer.Line line && listed.add(line.label())) {
        items.add(
            keyed(
                line.label(),
                new LegendItem(
                    printable(line.label()),
                    null,
                    null,
                    null,
                    new Line2D.Double(-11, 0, 11, 0),
                    pens.stroke(line),
                    pens.colour(line))));
      } else if (layer instanceof Layer.Regions regions) {
        for (int i = 0; i < regions.labels().size(); i++) {
          items.add(
              keyed(
                  regions.labels().get(i),
                  new LegendItem(
                      printable(regions.labels().get(i)),
                      null,
                      null,
                      null,
                      new Rectangle2D.Double(-7, -6, 14, 12),
                      pens.shade(i))));
        }
      }
    }
    return items;
  }

  /** An entry that is switched off is pale. */
  private LegendItem keyed(String label, LegendItem item) {
    item.setSeriesKey(label);
    if (viewpoint.hidden().contains(label)) {
      item.setLabelPaint(new Pens(palette).faint());
      item.setLinePaint(palette.grid);
      item.setFillPaint(palette.grid);
    }
    return item;
  }
}
