package org.trophos.ui.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.trophos.core.Argument;
import org.trophos.model.Model;
import org.trophos.ui.parts.Panels;

/** The sliders of a model's parameters, of its initial values, and of the length of the run. */
final class Sliders {
  /** A model with more values than this has the first ones of each kind. */
  private static final int MOST = 60;

  private final ScrolledComposite scroller;
  private final Composite list;
  private final Map<String, Slider> sliders = new LinkedHashMap<>();

  Sliders(Composite parent) {
    this.scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    this.list = Panels.plain(scroller);
    GridLayoutFactory.fillDefaults()
        .numColumns(3)
        .extendedMargins(10, 12, 4, 4)
        .spacing(4, 0)
        .applyTo(list);
    scroller.setContent(list);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
  }

  Control control() {
    return scroller;
  }

  /** Builds them anew. */
  void fill(
      Model model,
      Map<String, Double> values,
      double until,
      ObjDoubleConsumer<String> onChange,
      DoubleConsumer onUntil) {
    Stream.of(list.getChildren()).forEach(Control::dispose);
    sliders.clear();
    List<String> names = Scene.adjustable(model);
    for (boolean areVariables : new boolean[] {false, true}) {
      List<String> group =
          names.stream()
              .filter(name -> model.variableNames().contains(name) == areVariables)
              .limit(MOST)
              .toList();
      if (!group.isEmpty()) {
        heading(areVariables ? "Initial values" : "Parameters");
      }
      group.forEach(
          name ->
              sliders.put(
                  name,
                  new Slider(
                      list,
                      name,
                      values.getOrDefault(name, 1.0),
                      value -> onChange.accept(name, value))));
    }
    heading("Time");
    new Slider(list, "until", until, onUntil);
    scroller.setMinHeight(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    list.requestLayout();
  }

  private void heading(String text) {
    GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(Panels.heading(list, text));
  }

  void show(Map<String, Double> values) {
    sliders.forEach((name, slider) -> slider.show(values.getOrDefault(name, 1.0)));
  }

  Set<String> names() {
    return sliders.keySet();
  }

  Argument.Interval range(String name) {
    Slider slider = sliders.get(name);
    return slider == null ? new Argument.Interval(0, 1) : slider.range();
  }
}
