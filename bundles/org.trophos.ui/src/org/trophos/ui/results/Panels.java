package org.trophos.ui.results;

import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The pieces from which the result editor is put together. */
final class Panels {
  private Panels() {}

  /** A panel with the background of a document. */
  static Composite plain(Composite parent) {
    Composite panel = new Composite(parent, SWT.NONE);
    panel.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    panel.setBackgroundMode(SWT.INHERIT_FORCE);
    return panel;
  }

  /** Wrapped text that can be selected and copied, and is never read as markup. */
  static StyledText paragraph(Composite parent, String text) {
    StyledText paragraph = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    paragraph.setText(text);
    paragraph.setCaret(null);
    paragraph.setBackground(parent.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(paragraph);
    return paragraph;
  }

  static CTabFolder tabs(Composite parent, int side) {
    CTabFolder tabs = new CTabFolder(parent, side | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    return tabs;
  }

  /** Adds a tab whose content is made when it is first selected. */
  static CTabItem addTab(CTabFolder tabs, String title, Function<Composite, Control> content) {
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

  static void select(CTabFolder tabs, int index) {
    if (tabs.getItemCount() > index) {
      tabs.setSelection(index);
      Event event = new Event();
      event.item = tabs.getItem(index);
      tabs.notifyListeners(SWT.Selection, event);
    }
  }
}
