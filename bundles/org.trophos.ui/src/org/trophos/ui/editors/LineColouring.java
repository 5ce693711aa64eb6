package org.trophos.ui.editors;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;

/** Colours a document line by line. */
@NonNullByDefault({})
final class LineColouring implements IPresentationDamager, IPresentationRepairer {
  private final Function<String, List<Highlight>> highlighter;
  private final BooleanSupplier isDark;
  private IDocument document;

  LineColouring(Function<String, List<Highlight>> highlighter, BooleanSupplier isDark) {
    this.highlighter = highlighter;
    this.isDark = isDark;
  }

  @Override
  public void setDocument(IDocument coloured) {
    document = coloured;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    try {
      int inserted = event.getText() == null ? 0 : event.getText().length();
      int start = document.getLineInformationOfOffset(event.getOffset()).getOffset();
      IRegion last = document.getLineInformationOfOffset(event.getOffset() + inserted);
      return new Region(start, last.getOffset() + last.getLength() - start);
    } catch (BadLocationException e) {
      return partition;
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    try {
      int last = document.getLineOfOffset(damage.getOffset() + damage.getLength());
      for (int number = document.getLineOfOffset(damage.getOffset()); number <= last; number++) {
        IRegion line = document.getLineInformation(number);
        for (Highlight highlight :
            highlighter.apply(document.get(line.getOffset(), line.getLength()))) {
          TextAttribute look = highlight.style().attribute(isDark.getAsBoolean());
          presentation.addStyleRange(
              new StyleRange(
                  line.getOffset() + highlight.start(),
                  highlight.end() - highlight.start(),
                  look.getForeground(),
                  null,
                  look.getStyle()));
        }
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("the damage lies outside the document", e);
    }
  }
}
