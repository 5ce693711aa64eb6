package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.trophos.figures.Plot;
import org.trophos.ui.charts.internal.ChartCanvas;

/** Waits for the workbench, and finds what it shows. */
final class Screen {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Screen() {}

  static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  static IWorkbenchPage page() {
    return window().getActivePage();
  }

  static void waitUntil(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertTrue(Instant.now().isBefore(deadline), "the workbench did not get there");
      if (!Display.getCurrent().readAndDispatch()) {
        Thread.sleep(10);
      }
    }
  }

  /** The visible controls of a type, at any depth. */
  static <T> List<T> find(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root) && root.isVisible()) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
    }
    return found;
  }

  private static Stream<ChartCanvas> canvases() {
    return find(window().getShell(), Canvas.class).stream()
        .map(Canvas::getData)
        .filter(ChartCanvas.class::isInstance)
        .map(ChartCanvas.class::cast)
        .filter(canvas -> canvas.plot().isPresent());
  }

  static boolean hasChart() {
    return canvases().findAny().isPresent();
  }

  /** The canvas that has drawn a chart with this horizontal axis. */
  static Optional<ChartCanvas> canvas(String axis) {
    return canvases()
        .filter(canvas -> canvas.plot().orElseThrow().chart().x().label().equals(axis))
        .findFirst();
  }

  static Optional<Plot> plot(String axis) {
    return canvas(axis).flatMap(ChartCanvas::plot);
  }

  static void click(String axis, double x, double y) {
    Point2D place = plot(axis).orElseThrow().place(x, y);
    for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
      Event event = new Event();
      event.button = 1;
      event.setBounds(new Rectangle((int) place.getX(), (int) place.getY(), 0, 0));
      canvas(axis).orElseThrow().control().notifyListeners(type, event);
    }
  }

  static <T extends Control> T controlFor(Object data, Class<T> type) {
    return find(window().getShell(), type).stream()
        .filter(control -> data.equals(control.getData()))
        .findFirst()
        .orElseThrow();
  }

  static IDocument document(IEditorPart editor) {
    return ((ITextEditor) editor).getDocumentProvider().getDocument(editor.getEditorInput());
  }

  static void press(String text) {
    find(window().getShell(), Button.class).stream()
        .filter(button -> button.getText().equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  static void chooseTab(String title) {
    for (CTabFolder tabs : find(window().getShell(), CTabFolder.class)) {
      int index = Stream.of(tabs.getItems()).map(CTabItem::getText).toList().indexOf(title);
      if (index >= 0) {
        tabs.setSelection(index);
        Event event = new Event();
        event.item = tabs.getItem(index);
        tabs.notifyListeners(SWT.Selection, event);
        return;
      }
    }
    throw new AssertionError("no tab " + title);
  }

  static String text() {
    return find(window().getShell(), StyledText.class).stream()
        .map(StyledText::getText)
        .collect(Collectors.joining("\n"));
  }
}
