package org.trophos.ui.editors;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trophos.core.Analysis;
import org.trophos.core.Argument;
import org.trophos.core.internal.editing.Completions;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.InputException;
import org.trophos.model.Model;
import org.trophos.model.Names;
import org.trophos.model.Numbers;
import org.trophos.model.Values;
import org.trophos.ui.parts.Panels;

/**
 * Makes the rows of a form from the analyses' declared arguments. Each is a label and a control,
 * whose data is its path.
 */
record FormRows(
    Composite sheet,
    YamlTree root,
    Optional<Model> model,
    Writer writer,
    Consumer<Runnable> commits) {
  private static final int INDENT = 12;

  /** Milliseconds after a keystroke. An empty field removes its value only when it is left. */
  private static final int PAUSE = 200;

  /** Writes a value into the source, and tells whether it could. */
  interface Writer {
    boolean set(List<String> path, String value, boolean changesRows);
  }

  static List<Contribution<Analysis>> analyses() {
    return Extensions.installed().analyses().stream()
        .sorted(Comparator.comparing(Contribution::id))
        .toList();
  }

  private static List<String> below(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }

  private String value(List<String> path) {
    return root.at(path).map(YamlTree::shown).orElse("");
  }

  private <T extends Control> T row(
      List<String> path, int depth, String help, Function<Composite, T> maker) {
    Label label = Panels.label(sheet, path.get(path.size() - 1));
    GridDataFactory.swtDefaults().indent(INDENT * depth, 0).applyTo(label);
    T control = maker.apply(sheet);
    control.setData(path);
    if (control instanceof Combo) {
      // The wheel would otherwise change the value under a pointer that is only passing.
      control.addListener(
          SWT.MouseVerticalWheel,
          event -> {
            event.doit = false;
            ScrolledComposite scroller = (ScrolledComposite) sheet.getParent();
            scroller.setOrigin(0, scroller.getOrigin().y - INDENT * event.count);
          });
    }
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(control);
    Stream.of(label, control).forEach(part -> part.setToolTipText(help.replace("&", "&&")));
    return control;
  }

  void text(List<String> path, int depth, String placeholder, String help) {
    Text field = row(path, depth, help, parent -> new Text(parent, SWT.BORDER));
    field.setText(value(path));
    field.setMessage(placeholder);
    String[] written = {field.getText()};
    Runnable commit =
        () -> {
          if (!field.isDisposed() && !field.getText().equals(written[0])) {
            written[0] = field.getText();
            boolean isTaken = writer.set(path, field.getText(), false);
            field.setForeground(isTaken ? null : new Color(0xD5, 0x3E, 0));
            field.setToolTipText(
                isTaken
                    ? help.replace("&", "&&")
                    : "This is not yet in the source. Check its brackets.");
          }
        };
    field.addListener(SWT.FocusOut, event -> commit.run());
    field.addListener(SWT.DefaultSelection, event -> commit.run());
    Runnable early =
        () -> {
          if (!field.isDisposed() && !field.getText().isBlank()) {
            commit.run();
          }
        };
    field.addListener(SWT.Modify, event -> sheet.getDisplay().timerExec(PAUSE, early));
    commits.accept(commit);
  }

  void choice(List<String> path, int depth, List<String> words, String help) {
    Combo combo = row(path, depth, help, parent -> new Combo(parent, SWT.READ_ONLY));
    combo.setItems(
        Stream.concat(words.stream(), Stream.of(value(path))).distinct().toArray(String[]::new));
    combo.setText(value(path));
    combo.addListener(SWT.Selection, event -> writer.set(path, combo.getText(), true));
  }

  /** A row for each name that has a value, under one that adds another. */
  private void named(
      List<String> path,
      int depth,
      String help,
      List<String> names,
      UnaryOperator<String> firstValue) {
    List<String> present = root.at(path).map(YamlTree::keys).orElse(List.of());
    Combo adder = row(path, depth, help, parent -> new Combo(parent, SWT.READ_ONLY));
    adder.setItems(
        Stream.concat(
                Stream.of("add…"),
                names.stream()
                    .filter(
                        name ->
                            present.stream()
                                .map(Names::canonical)
                                .noneMatch(Names.canonical(name)::equals)))
            .toArray(String[]::new));
    adder.select(0);
    adder.addListener(
        SWT.Selection,
        event -> {
          if (adder.getSelectionIndex() > 0) {
            writer.set(below(path, adder.getText()), firstValue.apply(adder.getText()), true);
          }
        });
    present.forEach(
        name -> text(below(path, name), depth + 1, "left out", "Clear the field to remove it."));
  }

  private List<String> names() {
    return model.stream().flatMap(one -> one.settings().stream()).map(Model.Setting::name).toList();
  }

  /** The model's own value for a name, or 1. */
  private double usual(String name) {
    try {
      double value = Values.of(model.orElseThrow()).constants()[names().indexOf(name)];
      return Double.isNaN(value) ? 1 : value;
    } catch (InputException e) {
      return 1;
    }
  }

  private String ends(String name, String between) {
    double value = usual(name) == 0 ? 0.5 : usual(name);
    return Numbers.brief(Math.min(0, 2 * value)) + between + Numbers.brief(Math.max(0, 2 * value));
  }

  void settings(List<String> path, int depth, String help) {
    named(path, depth, help, names(), name -> Numbers.brief(usual(name)));
  }

  /** The rows of a step, but for the arguments that an outer one supplies. */
  void step(List<String> path, int depth, List<String> supplied) {
    Catalog catalog = Extensions.installed();
    String id = root.at(path).map(step -> step.child("analysis").orElse(step).scalar()).orElse("");
    Combo analysis =
        row(
            below(path, "analysis"),
            depth,
            analyses().stream()
                .filter(one -> one.id().equals(id))
                .map(Contribution::description)
                .findFirst()
                .orElse(""),
            parent -> new Combo(parent, SWT.READ_ONLY));
    analysis.setItems(
        Stream.concat(analyses().stream().map(Contribution::id), Stream.of(id))
            .distinct()
            .toArray(String[]::new));
    analysis.setText(id);
    analysis.addListener(
        SWT.Selection, event -> writer.set(below(path, "analysis"), analysis.getText(), true));
    List<Argument<?>> arguments = catalog.argumentsOf(id);
    // What is required or given comes first.
    arguments.stream()
        .filter(argument -> !supplied.contains(argument.name()))
        .sorted(
            Comparator.comparing(
                argument ->
                    !argument.isRequired() && value(below(path, argument.name())).isEmpty()))
        .forEach(argument -> argument(argument, below(path, argument.name()), depth, catalog));
    root.at(path).map(YamlTree::keys).orElse(List.of()).stream()
        .filter(
            key ->
                !List.of("analysis", "set", "from", "expect").contains(key)
                    && arguments.stream().noneMatch(argument -> argument.name().equals(key)))
        .forEach(key -> text(below(path, key), depth, "left out", "Clear the field to remove it."));
    if (depth == 0 || root.at(below(path, "set")).isPresent()) {
      settings(below(path, "set"), depth, "Parameters and initial values for this step.");
    }
  }

  private void argument(Argument<?> argument, List<String> path, int depth, Catalog catalog) {
    List<String> choices = Completions.choices(argument, catalog);
    switch (argument.kind()) {
      case RANGES ->
          named(path, depth, argument.help(), names(), name -> "[" + ends(name, ", ") + "]");
      case VARIATIONS ->
          named(
              path,
              depth,
              argument.help(),
              names(),
              name -> "{from: " + ends(name, ", to: ") + ", count: 21}");
      case SETTINGS -> settings(path, depth, argument.help());
      case INQUIRY -> {
        if (root.at(path).isEmpty()) {
          choice(path, depth, analyses().stream().map(Contribution::id).toList(), argument.help());
        } else {
          Button remove =
              row(
                  path,
                  depth,
                  argument.help(),
                  parent -> Panels.button(parent, "Remove", "", () -> writer.set(path, "", true)));
          GridDataFactory.swtDefaults().applyTo(remove);
          step(path, depth + 1, argument.supplied());
        }
      }
      default -> {
        if (choices.isEmpty()) {
          text(
              path,
              depth,
              argument.isRequired()
                  ? "required"
                  : argument.defaultText().orElse(example(argument.help())),
              argument.help());
        } else {
          choice(
              path,
              depth,
              Stream.concat(Stream.of(""), choices.stream()).toList(),
              argument.help()
                  + argument.defaultText().map(text -> " Default: " + text + ".").orElse(""));
        }
      }
    }
  }

  /** The example that a help text gives, if it does. */
  private static String example(String help) {
    return Pattern.compile(", as ([\\[{][^.]*[\\]}])")
        .matcher(help)
        .results()
        .map(match -> "as " + match.group(1))
        .findFirst()
        .orElse("");
  }
}
