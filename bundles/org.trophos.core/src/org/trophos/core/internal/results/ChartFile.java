package org.trophos.core.internal.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.trophos.core.Value;
import org.trophos.core.chart.Axis;
import org.trophos.core.chart.Chart;
import org.trophos.core.chart.Layer;

/** Stores a chart's description, from which it can be drawn again at any size. */
public final class ChartFile {
  /** What follows a chart's name in the name of its file. */
  public static final String ENDING = ".chart.json";

  private ChartFile() {}

  public static void write(Chart chart, Path file) throws IOException {
    Value stored =
        Value.Fields.EMPTY
            .with("kind", chart.kind())
            .with("title", chart.title())
            .with("x", stored(chart.x()))
            .with("y", stored(chart.y()))
            .with("z", chart.z().map(ChartFile::stored).orElse(Value.NONE))
            .with("layers", Value.items(chart.layers(), ChartFile::stored));
    Files.writeString(file, Json.text(stored));
  }

  public static Chart read(Path file) throws IOException {
    Value stored = Json.read(file);
    try {
      Optional<Axis> z =
          stored.get("z") == Value.NONE ? Optional.empty() : Optional.of(axis(stored.get("z")));
      return new Chart(
          stored.get("kind").text(),
          stored.get("title").text(),
          axis(stored.get("x")),
          axis(stored.get("y")),
          z,
          stored.get("layers").items().stream().map(ChartFile::layer).toList());
    } catch (IllegalArgumentException e) {
      throw new IOException(file.getFileName() + " is damaged: " + e.getMessage(), e);
    }
  }

  private static Value stored(Axis axis) {
    return Value.Fields.EMPTY
        .with("label", axis.label())
        .with("logarithmic", new Value.Flag(axis.logarithmic()))
        .with("from", axis.from())
        .with("to", axis.to());
  }

  private static Axis axis(Value stored) {
    return new Axis(
        stored.get("label").text(),
        stored.get("logarithmic").holds(),
        stored.get("from").asDouble(),
        stored.get("to").asDouble());
  }

  private static Value stored(Layer layer) {
    Value.Fields typed =
        Value.Fields.EMPTY.with("type", layer.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    if (layer instanceof Layer.Line line) {
      return typed
          .with("label", line.label())
          .with("colour", new Value.Whole(line.colour()))
          .with("stroke", word(line.stroke()))
          .with("x", Value.list(line.x()))
          .with("y", Value.list(line.y()))
          .with("z", Value.list(line.z()));
    }
    if (layer instanceof Layer.Point point) {
      return typed
          .with("label", point.label())
          .with("symbol", word(point.symbol()))
          .with("x", point.x())
          .with("y", point.y())
          .with("z", point.z());
    }
    if (layer instanceof Layer.Arrows arrows) {
      return typed
          .with("x", Value.list(arrows.x()))
          .with("y", Value.list(arrows.y()))
          .with("dx", Value.list(arrows.dx()))
          .with("dy", Value.list(arrows.dy()));
    }
    if (layer instanceof Layer.Regions regions) {
      return typed
          .with("labels", Value.items(regions.labels(), Value.Text::new))
          .with("columns", new Value.Whole(regions.columns()))
          .with(
              "cells",
              Value.items(
                  IntStream.of(regions.cells()).boxed().toList(), cell -> new Value.Whole(cell)));
    }
    if (layer instanceof Layer.Dots dots) {
      return typed
          .with("colour", new Value.Whole(dots.colour()))
          .with("x", Value.list(dots.x()))
          .with("y", Value.list(dots.y()));
    }
    if (layer instanceof Layer.Band band) {
      return typed
          .with("colour", new Value.Whole(band.colour()))
          .with("x", Value.list(band.x()))
          .with("low", Value.list(band.low()))
          .with("high", Value.list(band.high()));
    }
    if (layer instanceof Layer.Image image) {
      return typed
          .with("scale", stored(image.scale()))
          .with("columns", new Value.Whole(image.columns()))
          .with("map", new Value.Flag(image.isMap()))
          .with("values", packed(image.values()));
    }
    Layer.Rule rule = (Layer.Rule) layer;
    return typed.with("label", rule.label()).with("x", rule.x());
  }

  private static Layer layer(Value stored) {
    String label = stored.get("label").text();
    String type = stored.get("type").text();
    Value x = stored.get("x");
    Value y = stored.get("y");
    Value z = stored.get("z");
    return switch (type) {
      case "line" ->
          new Layer.Line(
              label,
              (int) stored.get("colour").asDouble(),
              Layer.Stroke.valueOf(constant(stored.get("stroke"))),
              numbers(x),
              numbers(y),
              numbers(z));
      case "point" ->
          new Layer.Point(
              label,
              Layer.Symbol.valueOf(constant(stored.get("symbol"))),
              x.asDouble(),
              y.asDouble(),
              z.asDouble());
      case "rule" -> new Layer.Rule(label, x.asDouble());
      case "arrows" ->
          new Layer.Arrows(
              numbers(x), numbers(y), numbers(stored.get("dx")), numbers(stored.get("dy")));
      case "regions" ->
          new Layer.Regions(
              stored.get("labels").items().stream().map(Value::text).toList(),
              (int) stored.get("columns").asDouble(),
              Arrays.stream(numbers(stored.get("cells"))).mapToInt(cell -> (int) cell).toArray());
      case "dots" -> new Layer.Dots((int) stored.get("colour").asDouble(), numbers(x), numbers(y));
      case "band" ->
          new Layer.Band(
              (int) stored.get("colour").asDouble(),
              numbers(x),
              numbers(stored.get("low")),
              numbers(stored.get("high")));
      case "image" ->
          new Layer.Image(
              axis(stored.get("scale")),
              (int) stored.get("columns").asDouble(),
              unpacked(stored.get("values").text()),
              stored.get("map").holds());
      default -> throw new IllegalArgumentException("unknown layer '" + type + "'");
    };
  }

  /** Big-endian doubles in Base64, which is half the size of their digits and far quicker. */
  private static String packed(double[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.length);
    bytes.asDoubleBuffer().put(numbers);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static double[] unpacked(String text) {
    DoubleBuffer buffer = ByteBuffer.wrap(Base64.getDecoder().decode(text)).asDoubleBuffer();
    double[] numbers = new double[buffer.remaining()];
    buffer.get(numbers);
    return numbers;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String constant(Value word) {
    return word.text().toUpperCase(Locale.ROOT);
  }

  private static double[] numbers(Value stored) {
    return stored.items().stream().mapToDouble(Value::asDouble).toArray();
  }
}
