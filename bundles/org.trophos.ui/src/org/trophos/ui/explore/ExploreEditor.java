package org.trophos.ui.explore;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.trophos.core.internal.experiment.Experiment;
import org.trophos.core.internal.registry.Extensions;
import org.trophos.core.internal.results.ResultFolder;
import org.trophos.model.InputException;
import org.trophos.model.Place;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.PageInput;
import org.trophos.ui.parts.Viewer;
import org.trophos.ui.workspace.Projects;

/** Explores a model file. It follows the file's text as that is typed, saved or not. */
@NonNullByDefault({})
public final class ExploreEditor extends Viewer implements IPersistableEditor {
  public static final String ID = "org.trophos.ui.explore";

  /** Milliseconds after a keystroke. */
  private static final int PAUSE = 400;

  private final Runnable reload = this::load;
  private final IDocumentListener typing =
      new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
          // The change is read once it is made.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
          Latest.onScreen(
              exploration.control(), () -> Display.getCurrent().timerExec(PAUSE, reload));
        }
      };
  private Exploration exploration;
  private IDocument document;
  private IMemento restored;

  /** Opens the exploration of a model, or brings it to the front. */
  public static ExploreEditor open(IWorkbenchPage page, IFile model) throws PartInitException {
    return (ExploreEditor)
        page.openEditor(
            new PageInput(
                "Explore " + model.getFullPath().removeFileExtension().lastSegment(),
                List.of(model.getFullPath().toPortableString())),
            ID);
  }

  /** Shows the model at these values, with the diagram over a parameter. */
  public void goTo(Map<String, Double> settings, Optional<Double> until, String parameter) {
    exploration.goTo(settings, until, parameter);
  }

  public IFile file() {
    return getEditorInput().getAdapter(IFile.class);
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {

    super.init(site, input);
    setPartName(input.getName());
  }

  @Override
  protected Control create(Composite parent) {
    exploration = new Exploration(parent, this::saveExperiment);
    try {
      FileBuffers.getTextFileBufferManager()
          .connect(file().getFullPath(), LocationKind.IFILE, null);
      document =
          FileBuffers.getTextFileBufferManager()
              .getTextFileBuffer(file().getFullPath(), LocationKind.IFILE)
              .getDocument();
      document.addDocumentListener(typing);
      load();
    } catch (CoreException e) {
      exploration.fail(e.getMessage());
    }
    if (restored != null && restored.getString("until") != null) {
      Map<String, Double> settings = new LinkedHashMap<>();
      Stream.of(restored.getChildren("setting"))
          .forEach(
              one -> settings.put(one.getString("name"), Double.valueOf(one.getString("value"))));
      exploration.goTo(settings, Optional.of(Double.valueOf(restored.getString("until"))), "");
    }
    return exploration.control();
  }

  private void load() {
    if (exploration.control().isDisposed()) {
      return;
    }
    try {
      exploration.show(
          Extensions.installed()
              .readModel(document.get(), file().getName(), Place.of(file().getName())));
    } catch (InputException e) {
      exploration.fail(
          file().exists()
              ? "The model has an error.\n\n" + e.problems().get(0)
              : file().getName() + " is no longer there.");
    }
  }

  /**
   * The experiment goes beside the model; or, if that is a run's copy, beside the experiment of
   * that run.
   */
  private void saveExperiment() {
    IContainer folder = file().getParent();
    IPath path = file().getProjectRelativePath();
    if (path.segmentCount() >= 4
        && path.segment(path.segmentCount() - 4).equals(ResultFolder.RESULTS)) {
      folder = folder.getParent().getParent().getParent();
    }
    Optional<String> text =
        exploration.experiment(
            file().getFullPath().makeRelativeTo(folder.getFullPath()).toString());
    if (text.isEmpty() || !getSite().getPage().saveAllEditors(false)) {
      return;
    }
    try {
      IDE.openEditor(
          getSite().getPage(),
          Projects.createFile(
              folder,
              path.removeFileExtension().lastSegment() + "-explored",
              Experiment.ENDING,
              text.get()));
    } catch (CoreException e) {
      ErrorDialog.openError(
          getSite().getShell(),
          "Save as Experiment",
          "The experiment could not be saved.",
          e.getStatus());
    }
  }

  @Override
  public void saveState(IMemento memento) {
    if (exploration != null) {
      memento.putString("until", Double.toString(exploration.until()));
      exploration
          .settings()
          .forEach(
              (name, value) -> {
                IMemento setting = memento.createChild("setting");
                setting.putString("name", name);
                setting.putString("value", value.toString());
              });
    }
  }

  @Override
  public void restoreState(IMemento memento) {
    restored = memento;
  }

  @Override
  public void dispose() {
    if (document != null) {
      document.removeDocumentListener(typing);
      try {
        FileBuffers.getTextFileBufferManager()
            .disconnect(file().getFullPath(), LocationKind.IFILE, null);
      } catch (CoreException e) {
        ILog.of(ExploreEditor.class).log(e.getStatus());
      }
    }
    super.dispose();
  }
}
