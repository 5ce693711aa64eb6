package org.trophos.ui.editors;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.figures.Palette;
import org.trophos.figures.Typesetter;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.model.print.Typeset;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.charts.internal.Pixels;
import org.trophos.ui.parts.Panels;

/** Typesets a model's equations and its Jacobian, and copies them as LaTeX. */
final class EquationsPane {
  /** More rows than this are copied, but not shown. */
  private static final int MOST_ROWS = 40;

  private static final List<String> TITLES = List.of("Equations", "Jacobian");

  private final Latest setting = new Latest(Duration.ZERO);
  private final ScrolledComposite scroller;
  private final Composite sheet;
  private List<Object> source = List.of();

  EquationsPane(Composite parent) {
    this.scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
    this.sheet = Panels.plain(scroller);
    RowLayoutFactory.fillDefaults().margins(14, 8).spacing(24).applyTo(sheet);
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(SWT.Resize, event -> fit());
    sheet.addListener(
        SWT.Paint,
        event -> {
          if (!source.isEmpty()) {
            show((Path) source.get(0), (String) source.get(1));
          }
        });
  }

  /** A text with errors leaves its last sound equations standing. */
  void show(Path file, String text) {
    Palette palette = Pixels.palette(sheet);
    RGB paper = sheet.getBackground().getRGB();
    if (source.equals(List.of(file, text, paper))) {
      return;
    }
    source = List.of(file, text, paper);
    int zoom = Pixels.zoom(sheet.getDisplay());
    setting.submit(
        heartbeat -> {
          try {
            Typeset typeset =
                new Typeset(Extensions.installed().readModel(text, file.toString(), Place.of("")));
            List<List<String>> parts = List.of(typeset.equations(), typeset.jacobian());
            List<Optional<ImageData>> pixels =
                parts.stream()
                    .map(
                        rows ->
                            Typesetter.image(
                                    Typeset.aligned(rows.stream().limit(MOST_ROWS).toList()),
                                    zoom / 100.0,
                                    palette,
                                    paper.red << 16 | paper.green << 8 | paper.blue)
                                .map(Pixels::of))
                    .toList();
            Latest.onScreen(
                sheet,
                () -> {
                  Stream.of(sheet.getChildren()).forEach(Control::dispose);
                  IntStream.range(0, parts.size())
                      .forEach(k -> add(TITLES.get(k), parts.get(k), pixels.get(k), zoom));
                  fit();
                });
          } catch (InputException markedInTheSource) {
            return;
          }
        });
  }

  private void add(String title, List<String> rows, Optional<ImageData> pixels, int zoom) {
    Composite part = Panels.plain(sheet);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 4).applyTo(part);
    Panels.heading(
        part, title + (rows.size() > MOST_ROWS ? " (the first " + MOST_ROWS + " rows)" : ""));
    Link copy = new Link(part, SWT.NONE);
    copy.setText("<a>Copy as LaTeX</a>");
    copy.addListener(
        SWT.Selection,
        event -> {
          Clipboard clipboard = new Clipboard(sheet.getDisplay());
          clipboard.setContents(
              new Object[] {Typeset.aligned(rows)}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
        });
    Label label = Panels.label(part, pixels.isPresent() ? "" : "This is too large to show.");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(label);
    pixels
        .map(data -> Pixels.image(sheet.getDisplay(), data, zoom))
        .ifPresent(
            image -> {
              label.setImage(image);
              label.addDisposeListener(event -> image.dispose());
            });
  }

  private void fit() {
    int widest =
        Stream.of(sheet.getChildren())
            .mapToInt(part -> part.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 28)
            .max()
            .orElse(0);
    scroller.setMinSize(
        widest, sheet.computeSize(Math.max(widest, scroller.getClientArea().width), SWT.DEFAULT).y);
    sheet.layout(true, true);
  }
}
