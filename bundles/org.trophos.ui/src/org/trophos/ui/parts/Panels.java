package org.trophos.ui.parts;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** The pieces from which editors and views are put together. */
public final class Panels {
  private Panels() {}

  /** A panel with the background of a document. */
  public static Composite plain(Composite parent) {
    Composite panel = new Composite(parent, SWT.NONE);
    panel.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    panel.setBackgroundMode(SWT.INHERIT_FORCE);
    return panel;
  }

  /** Wrapped text that can be selected and copied, and is never read as markup. */
  public static StyledText paragraph(Composite parent, String text) {
    StyledText paragraph = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    paragraph.setText(text);
    paragraph.setCaret(null);
    paragraph.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(paragraph);
    return paragraph;
  }

  /** A line of text, which may name a key with an ampersand. */
  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  public static Label heading(Composite parent, String text) {
    Label label = label(parent, text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    return label;
  }

  public static Button button(Composite parent, String text, String help, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(help);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  /** A table whose columns share its width by their weights. */
  public static Table table(Composite parent, int style, List<String> titles, int... weights) {
    Table table = new Table(parent, style | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    titles.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    table.addListener(
        SWT.Resize,
        event ->
            IntStream.range(0, weights.length)
                .forEach(
                    k ->
                        table
                            .getColumn(k)
                            .setWidth(
                                table.getClientArea().width
                                    * weights[k]
                                    / IntStream.of(weights).sum())));
    return table;
  }

  public static CTabFolder tabs(Composite parent, int side) {
    CTabFolder tabs = new CTabFolder(parent, side | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    return tabs;
  }

  /** Adds a tab whose content is made when it is first selected. */
  public static CTabItem addTab(
      CTabFolder tabs, String title, Function<Composite, Control> content) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title.replace("&", "&&"));
    tabs.addListener(
        SWT.Selection,
        event -> {
          if (tabs.getSelection() == tab && tab.getControl() == null) {
            tab.setControl(content.apply(tabs));
          }
        });
    return tab;
  }

  public static void select(CTabFolder tabs, int index) {
    if (tabs.getItemCount() > index) {
      tabs.setSelection(index);
      Event event = new Event();
      event.item = tabs.getItem(index);
      tabs.notifyListeners(SWT.Selection, event);
    }
  }
}
