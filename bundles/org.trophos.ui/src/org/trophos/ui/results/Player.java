package org.trophos.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.trophos.core.chart.Chart;
import org.trophos.core.internal.results.FileFaults;
import org.trophos.ui.charts.internal.ChartCanvas;
import org.trophos.ui.charts.internal.ChartPanel;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;

/** Plays and scrubs the frames of a run in space. While the run goes on, it follows the newest. */
final class Player {
  /** Milliseconds between frames, and between looks at a growing file. */
  private static final int FRAME_TIME = 60;

  private static final int LOOK_TIME = 250;

  private final Latest reading = new Latest(Duration.ZERO);
  private final Reel reel;
  private final Composite panel;
  private final ChartCanvas canvas;
  private final Button play;
  private final Scale slider;
  private final Combo variable;
  private final Button ownScale;
  private final Label status;
  private final Runnable tick = this::playOn;
  private int frames;
  private boolean isPlaying;

  Player(Composite parent, Path file, boolean isLive) {
    this.reel = new Reel(file);
    this.panel = Panels.plain(parent);
    GridLayoutFactory.fillDefaults().numColumns(5).extendedMargins(0, 0, 0, 4).applyTo(panel);
    ChartPanel chart = new ChartPanel(panel);
    this.canvas = chart.canvas();
    GridDataFactory.fillDefaults().span(5, 1).grab(true, true).applyTo(chart.control());
    this.play = new Button(panel, SWT.PUSH);
    play.setText("Play");
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(play);
    this.slider = new Scale(panel, SWT.HORIZONTAL);
    slider.setToolTipText("Time");
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(slider);
    this.status = new Label(panel, SWT.NONE);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(status);
    this.variable = new Combo(panel, SWT.READ_ONLY);
    variable.setToolTipText("Variable");
    this.ownScale = new Button(panel, SWT.CHECK);
    ownScale.setText("Scale each frame");
    play.addListener(SWT.Selection, event -> setPlaying(!isPlaying));
    slider.addListener(SWT.Selection, event -> setPlaying(false));
    Stream.of(slider, variable, ownScale)
        .forEach(control -> control.addListener(SWT.Selection, event -> draw()));
    look(isLive);
  }

  Control control() {
    return panel;
  }

  private void look(boolean isLive) {
    if (panel.isDisposed()) {
      return;
    }
    try {
      int count = reel.frames();
      if (variable.getItemCount() == 0) {
        variable.setItems(reel.variables().toArray(String[]::new));
        variable.select(0);
        panel.requestLayout();
      }
      if (count != frames) {
        boolean isAtEnd = frames == 0 || slider.getSelection() >= frames - 1;
        frames = count;
        slider.setMaximum(Math.max(1, count - 1));
        slider.setSelection(isAtEnd ? count - 1 : slider.getSelection());
        draw();
      }
    } catch (IOException e) {
      fail(e);
    }
    if (isLive) {
      panel.getDisplay().timerExec(LOOK_TIME, () -> look(true));
    }
  }

  private void draw() {
    int frame = Math.min(frames - 1, slider.getSelection());
    if (frame < 0) {
      return;
    }
    int shown = variable.getSelectionIndex();
    boolean isOwnScale = ownScale.getSelection();
    status.setText("Frame " + (frame + 1) + " of " + frames);
    reading.submit(
        heartbeat -> {
          try {
            Chart chart = reel.chart(frame, shown, isOwnScale);
            Latest.onScreen(panel, () -> canvas.show(chart));
          } catch (IOException e) {
            Latest.onScreen(panel, () -> fail(e));
          }
        });
  }

  private void fail(IOException cause) {
    status.setText("Cannot be read");
    status.setToolTipText(FileFaults.cause(cause).replace("&", "&&"));
  }

  private void setPlaying(boolean wanted) {
    isPlaying = wanted;
    play.setText(wanted ? "Pause" : "Play");
    if (wanted) {
      slider.setSelection(slider.getSelection() >= frames - 1 ? 0 : slider.getSelection());
      draw();
      panel.getDisplay().timerExec(FRAME_TIME, tick);
    }
  }

  private void playOn() {
    if (panel.isDisposed() || !isPlaying) {
      return;
    }
    if (slider.getSelection() >= frames - 1) {
      setPlaying(false);
      return;
    }
    slider.setSelection(slider.getSelection() + 1);
    draw();
    panel.getDisplay().timerExec(FRAME_TIME, tick);
  }
}
