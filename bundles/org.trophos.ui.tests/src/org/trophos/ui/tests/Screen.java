package org.trophos.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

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

  static boolean hasChart() {
    return find(window().getShell(), Canvas.class).stream()
        .anyMatch(
            canvas ->
                canvas.getClass() == Canvas.class
                    && canvas.getSize().y > 200
                    && canvas.getSize().x > 200);
  }

  static void press(String text) {
    find(window().getShell(), Button.class).stream()
        .filter(button -> button.getText().equals(text))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
  }

  static String text() {
    return find(window().getShell(), StyledText.class).stream()
        .map(StyledText::getText)
        .collect(Collectors.joining("\n"));
  }
}
