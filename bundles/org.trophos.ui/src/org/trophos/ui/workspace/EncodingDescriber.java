package org.trophos.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.core.internal.experiment.SourceFile;

/** Lets editors decode a file as the engine does, so that saving it loses no character. */
@NonNullByDefault({})
public final class EncodingDescriber implements IContentDescriber {
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      byte[] bytes = contents.readAllBytes();
      Optional<byte[]> mark =
          MARKS.stream()
              .filter(
                  one ->
                      bytes.length >= one.length
                          && Arrays.equals(one, 0, one.length, bytes, 0, one.length))
              .findFirst();
      if (mark.isPresent()) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
      } else {
        description.setProperty(IContentDescription.CHARSET, SourceFile.charsetOf(bytes).name());
      }
    }
    return INDETERMINATE;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
