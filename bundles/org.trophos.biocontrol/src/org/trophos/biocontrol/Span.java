package org.trophos.biocontrol;

import java.util.List;

/** The extremes of all gauges over some time, and the pest's integral over it. */
final class Span {
  final double[] crests;
  final double[] troughs;
  final double from;
  double to;
  double area;

  /** A moment. */
  Span(double time, double[] levels) {
    this.crests = levels.clone();
    this.troughs = levels.clone();
    this.from = time;
    this.to = time;
  }

  /** Spans that follow each other, as one. */
  static Span joining(List<Span> spans) {
    Span all = new Span(spans.get(0).from, spans.get(0).crests);
    for (Span span : spans) {
      all.add(span.to, span.crests, span.area);
      all.add(span.to, span.troughs, 0);
    }
    return all;
  }

  void add(double time, double[] levels, double moreArea) {
    for (int i = 0; i < levels.length; i++) {
      double level = levels[i];
      if (level > crests[i]) {
        crests[i] = level;
      }
      if (level < troughs[i]) {
        troughs[i] = level;
      }
    }
    to = time;
    area += moreArea;
  }

  double swing(int gauge) {
    return crests[gauge] == troughs[gauge] ? 0 : crests[gauge] - troughs[gauge];
  }

  double duration() {
    return to - from;
  }
}
