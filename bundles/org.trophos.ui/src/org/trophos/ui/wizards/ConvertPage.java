package org.trophos.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.trophos.core.internal.experiment.Conversion;
import org.trophos.core.internal.experiment.SourceFile;
import org.trophos.core.internal.registry.Catalog;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.model.InputException;
import org.trophos.ui.workspace.Projects;

/** The choice of a type, with the text that the new file will have. */
@NonNullByDefault({})
final class ConvertPage extends WizardPage {
  private static final int PREVIEW_WIDTH = 640;
  private static final int PREVIEW_HEIGHT = 260;

  private final Path source;
  private final List<String> endings = new ArrayList<>();
  private Combo type;
  private Text preview;
  private Text remarks;
  private String text = "";

  ConvertPage(Path source) {
    super("convert", "Convert " + source.getFileName().toString().replace("&", "&&"), null);
    this.source = source;
    setDescription("The new file goes beside this one, which stays as it is.");
  }

  @Override
  public void createControl(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
    new Label(area, SWT.NONE).setText("&To:");
    type = new Combo(area, SWT.READ_ONLY);
    Extensions.installed().modelTypes().stream()
        .filter(one -> !one.id().equals(Catalog.ending(source.toString())))
        .sorted(Comparator.comparing(one -> one.id()))
        .forEach(one -> offer(one.id(), one.description()));
    offer(Conversion.LATEX, "A LaTeX document with the equations");
    type.select(0);
    type.addListener(SWT.Selection, event -> convert());
    preview = new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(PREVIEW_WIDTH, PREVIEW_HEIGHT)
        .applyTo(preview);
    remarks = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(PREVIEW_WIDTH, 4 * remarks.getLineHeight())
        .applyTo(remarks);
    setControl(area);
    convert();
  }

  private void offer(String ending, String description) {
    endings.add("." + ending);
    type.add("." + ending + ": " + description);
  }

  private void convert() {
    Path name = source.getFileName();
    try {
      Conversion conversion =
          Conversion.of(
              SourceFile.of(name, Projects.currentText(source).orElse("")),
              Path.of(name + ending()),
              Extensions.installed());
      text = conversion.text();
      remarks.setText(String.join("\n", conversion.remarks()));
    } catch (InputException e) {
      text = "";
      remarks.setText(e.getMessage());
    }
    preview.setText(text);
    setErrorMessage(
        text.isEmpty() ? "This model cannot be written as that type. The reason is below." : null);
    setPageComplete(!text.isEmpty());
  }

  String ending() {
    return endings.get(type.getSelectionIndex());
  }

  String text() {
    return text;
  }
}
