package org.trophos.ui.editors;

import org.eclipse.jface.text.TextAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** A stretch of a line that is shown in a style. */
record Highlight(int start, int end, Style style) {
  /** The styles, with their colours on a light and on a dark background. */
  enum Style {
    KEYWORD(0x7B1FA2, 0xD6A2F0, SWT.BOLD),
    DEFINED(0x00559B, 0x7CC4F5, SWT.BOLD),
    FUNCTION(0x00696B, 0x5FD0C5, SWT.NORMAL),
    NUMBER(0xB04A00, 0xF2B36B, SWT.NORMAL),
    COMMENT(0x66737E, 0x93A1AD, SWT.ITALIC);

    private final int light;
    private final int dark;
    private final int font;

    Style(int light, int dark, int font) {
      this.light = light;
      this.dark = dark;
      this.font = font;
    }

    TextAttribute attribute(boolean isDark) {
      int rgb = isDark ? dark : light;
      return new TextAttribute(new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF), null, font);
    }
  }
}
