package org.trophos.ui.welcome;

import java.io.IOException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.model.Numbers;
import org.trophos.ui.parts.Panels;

/** The preferences for threads and memory. */
@NonNullByDefault({})
public final class ComputingPage extends PreferencePage implements IWorkbenchPreferencePage {
  private static final int MOST = 4096;
  private static final double GIGABYTE = 1 << 30;

  private Spinner threads;
  private Spinner memory;

  @Override
  public void init(IWorkbench workbench) {
    // The page needs nothing of it.
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 6).applyTo(area);
    threads =
        spinner(
            area,
            "&Threads for a run:",
            1,
            Preferences.threads(),
            "This computer has "
                + Runtime.getRuntime().availableProcessors()
                + " cores. Results do not depend on the number of threads.");
    memory =
        spinner(
            area,
            "&Memory, in GB:",
            0,
            Preferences.gigabytes(),
            "0 means a quarter of the computer's. It is now "
                + Numbers.rounded(Runtime.getRuntime().maxMemory() / GIGABYTE, 2)
                + " GB, and changes at the next start.");
    return area;
  }

  private static Spinner spinner(Composite area, String label, int least, int value, String note) {
    Panels.label(area, label);
    Spinner spinner = new Spinner(area, SWT.BORDER);
    spinner.setValues(value, least, MOST, 0, 1, 4);
    Label remark = new Label(area, SWT.WRAP);
    remark.setText(note + "\n");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(remark);
    return spinner;
  }

  @Override
  protected void performDefaults() {
    threads.setSelection(Runtime.getRuntime().availableProcessors());
    memory.setSelection(0);
  }

  @Override
  public boolean performOk() {
    if (threads == null) {
      return true;
    }
    if (threads.getSelection() != Preferences.threads()) {
      Preferences.setThreads(threads.getSelection());
    }
    try {
      if (memory.getSelection() != Preferences.gigabytes()) {
        Preferences.setGigabytes(memory.getSelection());
      }
      return true;
    } catch (IOException e) {
      setErrorMessage("The amount of memory could not be stored: " + FileFaults.cause(e) + ".");
      return false;
    }
  }
}
