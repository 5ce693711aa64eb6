package org.trophos.ui.editors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.trophos.core.Analysis;
import org.trophos.core.internal.editing.YamlEdits;
import org.trophos.core.internal.editing.YamlTree;
import org.trophos.core.internal.registry.Contribution;
import org.trophos.model.Model;
import org.trophos.model.language.Edit;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;

/**
 * The form of an experiment: its model, its settings, and one of its steps. It edits the source,
 * which stays the truth.
 */
final class ExperimentForm {
  private final SourceEditor editor;
  private final ScrolledComposite scroller;
  private final Composite sheet;
  private final List<Runnable> commits = new ArrayList<>();
  private String step = "";

  /** The text and the step that the rows show. */
  private List<String> shown = List.of();

  ExperimentForm(Composite parent, SourceEditor editor) {
    this.editor = editor;
    this.scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    this.sheet = Panels.plain(scroller);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .extendedMargins(10, 14, 6, 8)
        .spacing(8, 3)
        .applyTo(sheet);
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
  }

  /** Shows the step that an offset is in. */
  void follow(int offset) {
    String before = step;
    YamlTree.parse(editor.document().get()).flatMap(root -> root.child("steps")).stream()
        .flatMap(steps -> steps.entries().stream())
        .filter(entry -> entry.key().start() <= offset)
        .forEach(entry -> step = entry.key().scalar());
    if (!step.equals(before)) {
      refresh();
    }
  }

  /** Writes what has been typed into a field that still has the focus. */
  void commit() {
    List.copyOf(commits).forEach(Runnable::run);
  }

  /**
   * Builds the rows anew if the source has changed. While it is not valid YAML, they stay and are
   * switched off.
   */
  void refresh() {
    if (sheet.isDisposed()) {
      return;
    }
    String text = editor.document().get();
    Optional<YamlEdits> edits = YamlEdits.of(text);
    sheet.setEnabled(edits.isPresent() && editor.isEditable());
    if (edits.isEmpty() || shown.equals(List.of(text, step))) {
      return;
    }
    Control focus = sheet.getDisplay().getFocusControl();
    Optional<Object> focused =
        Optional.ofNullable(focus)
            .filter(control -> control.getParent() == sheet)
            .map(Control::getData);
    commits.clear();
    sheet.setRedraw(false);
    Stream.of(sheet.getChildren()).forEach(Control::dispose);
    fill(edits.get().root(), ExperimentLanguage.model(editor.path(), text));
    shown = List.of(text, step);
    sheet.layout();
    scroller.setMinHeight(sheet.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    sheet.setRedraw(true);
    Stream.of(sheet.getChildren())
        .filter(control -> focused.isPresent() && focused.get().equals(control.getData()))
        .findFirst()
        .ifPresent(Control::setFocus);
  }

  private void fill(YamlTree root, Optional<Model> model) {
    FormRows rows = new FormRows(sheet, root, model, this::set, commits::add);
    rows.text(List.of("title"), 0, "", "What the experiment is about.");
    rows.choice(
        List.of("model"), 0, ExperimentLanguage.modelsBeside(editor.path()), "The model's file.");
    rows.settings(List.of("set"), 0, "Parameters and initial values for all steps.");
    List<String> steps = root.child("steps").map(YamlTree::keys).orElse(List.of());
    step = steps.contains(step) || steps.isEmpty() ? step : steps.get(0);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, 6)
        .applyTo(new Label(sheet, SWT.SEPARATOR | SWT.HORIZONTAL));
    Panels.heading(sheet, "Step");
    Composite bar = Panels.plain(sheet);
    GridDataFactory.fillDefaults().applyTo(bar);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(bar);
    Combo chooser = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(chooser);
    chooser.setItems(steps.toArray(String[]::new));
    chooser.select(steps.indexOf(step));
    chooser.addListener(SWT.Selection, event -> show(chooser.getText()));
    Panels.button(bar, "Add", "Adds a step.", () -> offerAnalyses(bar, steps));
    if (!steps.isEmpty()) {
      rows.step(List.of("steps", step), 0, List.of());
      if (steps.indexOf(step) > 0) {
        rows.choice(
            List.of("steps", step, "from"),
            0,
            Stream.concat(Stream.of(""), steps.subList(0, steps.indexOf(step)).stream()).toList(),
            "An earlier step, whose end this one starts from.");
      }
    }
  }

  private void offerAnalyses(Control owner, List<String> steps) {
    Menu menu = new Menu(owner);
    for (Contribution<Analysis> analysis : FormRows.analyses()) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(analysis.id() + "  —  " + analysis.description().replace("&", "&&"));
      item.addListener(
          SWT.Selection,
          event ->
              YamlEdits.of(editor.document().get())
                  .ifPresent(
                      edits -> {
                        String name =
                            IntStream.iterate(1, n -> n + 1)
                                .mapToObj(n -> analysis.id() + (n == 1 ? "" : "-" + n))
                                .filter(one -> !steps.contains(one))
                                .findFirst()
                                .orElseThrow();
                        editor.apply(edits.addingStep(name, analysis.id()));
                        show(name);
                      }));
    }
    menu.setVisible(true);
  }

  private void show(String name) {
    step = name;
    YamlTree.parse(editor.document().get())
        .flatMap(root -> root.child("steps"))
        .flatMap(all -> all.entry(name))
        .ifPresent(entry -> editor.selectAndReveal(Math.max(0, entry.key().start()), 0));
    Latest.onScreen(sheet, this::refresh);
  }

  /**
   * Gives a path a value, and tells whether the source has it now. The rows are built anew only if
   * they are to change, so that the caret stays in the field to which the user has gone on.
   */
  private boolean set(List<String> path, String value, boolean changesRows) {
    Optional<YamlEdits> edits = YamlEdits.of(editor.document().get());
    Optional<Edit> edit = edits.flatMap(all -> all.setting(path, value));
    edit.ifPresent(editor::apply);
    if (changesRows) {
      Latest.onScreen(sheet, this::refresh);
    } else if (edit.isPresent()) {
      shown = List.of(editor.document().get(), step);
    }
    return edit.isPresent()
        || edits
            .flatMap(all -> all.root().at(path))
            .map(YamlTree::shown)
            .orElse("")
            .replace(" ", "")
            .equals(value.replace(" ", ""));
  }
}
