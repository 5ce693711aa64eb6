package org.trophos.ui.results;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.trophos.core.Value;
import org.trophos.core.internal.results.Wording;

/**
 * A step's whole entry as a tree, under the names that {@code result.json} and {@code expect} use.
 */
final class Details {
  private static final int NAME_WIDTH = 220;
  private static final int VALUE_WIDTH = 700;

  private Details() {}

  static Control create(Composite parent, Value entry) {
    Tree tree = new Tree(parent, SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    column(tree, "Name", NAME_WIDTH);
    column(tree, "Value", VALUE_WIDTH);
    for (String name : entry.entries().keySet()) {
      fill(new TreeItem(tree, SWT.NONE), name, entry.get(name));
    }
    return tree;
  }

  private static void column(Tree tree, String title, int width) {
    TreeColumn column = new TreeColumn(tree, SWT.LEFT);
    column.setText(title);
    column.setWidth(width);
  }

  private static void fill(TreeItem item, String name, Value value) {
    item.setText(new String[] {name, Wording.of(value)});
    for (String part : value.entries().keySet()) {
      fill(new TreeItem(item, SWT.NONE), part, value.get(part));
    }
    for (int i = 0; i < value.items().size(); i++) {
      fill(new TreeItem(item, SWT.NONE), "[" + i + "]", value.items().get(i));
    }
  }
}
