package org.trophos.figures;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Draws a chart's description with JFreeChart. */
final class Rendering {
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final float LINE_WIDTH = 1.8f;

  /** A curve with this many points is so dense that a thinner line shows more. */
  private static final int DENSE = 3500;

  /** The patterns that tell curves apart once the colours are used up. */
  private static final float[][] DASHES = {{8, 4}, {2, 3}, {8, 3, 2, 3}};

  private final Chart chart;
  private final Palette palette;
  private final Scale horizontal;
  private final Scale vertical;

  Rendering(Chart chart, Palette palette) {
    this.chart = chart;
    this.palette = palette;
    this.horizontal = new Scale(chart.x());
    this.vertical = new Scale(chart.y());
  }

  /** The text without the control characters that no font and no XML file can hold. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
  }

  void draw(Graphics2D graphics, double width, double height) {
    XYPlot plot = plot();
    JFreeChart drawn = new JFreeChart(null, FONT, plot, plot.getSeriesCount() > 1);
    drawn.setBackgroundPaint(palette.paper);
    drawn.setPadding(new RectangleInsets(6, 4, 2, 16));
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
      legend.setItemFont(FONT);
      legend.setItemPaint(palette.ink);
      legend.setBackgroundPaint(palette.paper);
      legend.setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    }
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    drawn.draw(graphics, new Rectangle2D.Double(0, 0, width, height), layout);
    drawMarks(graphics, plot, layout.getPlotInfo().getDataArea());
  }

  private XYPlot plot() {
    DefaultXYDataset data = new DefaultXYDataset();
    XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
    lines.setDrawSeriesLineAsPath(true);
    lines.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
    List<String> labels = new ArrayList<>();
    for (Layer layer : chart.layers()) {
      if (layer instanceof Layer.Line line) {
        int index = labels.size();
        labels.add(printable(line.label()));
        data.addSeries(
            index,
            new double[][] {
              Arrays.stream(line.x()).map(horizontal::position).toArray(),
              Arrays.stream(line.y()).map(vertical::position).toArray()
            });
        lines.setSeriesPaint(index, palette.curves.get(index % palette.curves.size()));
        lines.setSeriesStroke(
            index,
            stroke(
                index / palette.curves.size(),
                line.x().length > DENSE ? LINE_WIDTH / 1.5f : LINE_WIDTH));
      }
    }
    lines.setLegendItemLabelGenerator((dataset, series) -> labels.get(series));
    NumberAxis below = horizontal.create(FONT, palette);
    below.setTickLabelInsets(new RectangleInsets(4, 22, 0, 22));
    XYPlot plot = new XYPlot(data, below, vertical.create(FONT, palette), lines);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setBackgroundPaint(palette.paper);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setDomainGridlinePaint(palette.grid);
    plot.setRangeGridlinePaint(palette.grid);
    plot.setDomainGridlineStroke(new BasicStroke(1));
    plot.setRangeGridlineStroke(new BasicStroke(1));
    return plot;
  }

  private static BasicStroke stroke(int round, float width) {
    float[] dashes = round == 0 ? null : DASHES[(round - 1) % DASHES.length];
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }

  private void drawMarks(Graphics2D graphics, XYPlot plot, Rectangle2D area) {
    Marks marks = new Marks(graphics, area, FONT, palette);
    DoubleUnaryOperator across =
        x -> plot.getDomainAxis().valueToJava2D(horizontal.position(x), area, RectangleEdge.BOTTOM);
    DoubleUnaryOperator up =
        y -> plot.getRangeAxis().valueToJava2D(vertical.position(y), area, RectangleEdge.LEFT);
    for (Layer layer : chart.layers()) {
      if (layer instanceof Layer.Line line) {
        marks.avoid(
            Arrays.stream(line.x()).map(across).toArray(),
            Arrays.stream(line.y()).map(up).toArray());
      } else if (layer instanceof Layer.Rule rule) {
        marks.rule(rule.label(), across.applyAsDouble(rule.x()));
      } else if (layer instanceof Layer.Point point) {
        marks.point(point.label(), across.applyAsDouble(point.x()), up.applyAsDouble(point.y()));
      }
    }
    marks.drawLabels();
  }
}
