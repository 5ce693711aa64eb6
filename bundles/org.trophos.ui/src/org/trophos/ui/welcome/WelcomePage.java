package org.trophos.ui.welcome;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.trophos.ui.parts.PageInput;
import org.trophos.ui.parts.Panels;
import org.trophos.ui.parts.Viewer;
import org.trophos.ui.wizards.NewModelWizard;
import org.trophos.ui.workspace.OpenFolderHandler;
import org.trophos.ui.workspace.Projects;
import org.trophos.ui.workspace.Template;

/** Ways to begin, and the examples as a gallery. */
@NonNullByDefault({})
public final class WelcomePage extends Viewer {
  private static final String ID = "org.trophos.ui.welcome";
  private static final int CARD_WIDTH = 288;
  private static final int CARD_HEIGHT = 180;

  /** The command Help > Welcome. */
  public static final class Handler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
      try {
        open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage());
        return null;
      } catch (PartInitException e) {
        throw new ExecutionException(e.getMessage(), e);
      }
    }
  }

  public static void open(IWorkbenchPage page) throws PartInitException {
    page.openEditor(new PageInput("Welcome", List.of()), ID);
  }

  @Override
  protected Control create(Composite parent) {
    ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    Composite sheet = Panels.plain(scroller);
    GridLayoutFactory.fillDefaults().margins(24, 14).spacing(0, 8).applyTo(sheet);
    Panels.label(sheet, "Trophos")
        .setFont(
            JFaceResources.managerFor(sheet)
                .create(
                    FontDescriptor.createFrom(JFaceResources.getBannerFont()).increaseHeight(8)));
    Panels.paragraph(
        sheet,
        "Type a model as it stands in a paper, and learn what it does: whether a predator wipes out"
            + " the pest, cycles or explodes, where that changes, and what patterns form.");
    Composite ways = Panels.plain(sheet);
    RowLayoutFactory.fillDefaults().spacing(8).applyTo(ways);
    Panels.button(
        ways,
        "Build a Model…",
        "Pick species and functional responses, and see the model move.",
        this::buildModel);
    Panels.button(
        ways,
        "Type a Model",
        "Starts from a small model, to be replaced by yours.",
        () -> open(Template.starter(), true));
    Panels.button(
        ways,
        "Open a Folder…",
        "Works on a folder of models and experiments.",
        () -> OpenFolderHandler.ask(getSite().getWorkbenchWindow()));
    GridDataFactory.swtDefaults().indent(0, 6).applyTo(Panels.heading(sheet, "Or open an example"));
    Composite gallery = Panels.plain(sheet);
    GridDataFactory.fillDefaults().grab(true, true).hint(CARD_WIDTH, SWT.DEFAULT).applyTo(gallery);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(gallery);
    Template.examples().forEach(example -> card(gallery, example));
    scroller.setContent(sheet);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.addListener(
        SWT.Resize,
        event -> {
          ((GridData) gallery.getLayoutData()).widthHint =
              Math.max(CARD_WIDTH, scroller.getClientArea().width - 48);
          scroller.setMinHeight(sheet.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        });
    return scroller;
  }

  private void card(Composite gallery, Template example) {
    Composite card = Panels.plain(gallery);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(card);
    ResourceLocator.imageDescriptorFromBundle(
            WelcomePage.class, "gallery/" + example.name() + ".png")
        .ifPresent(
            descriptor -> {
              Image image = JFaceResources.managerFor(card).create(descriptor);
              Canvas picture = new Canvas(card, SWT.BORDER);
              GridDataFactory.swtDefaults().hint(CARD_WIDTH, CARD_HEIGHT).applyTo(picture);
              picture.addPaintListener(
                  event -> {
                    event.gc.setInterpolation(SWT.HIGH);
                    event.gc.drawImage(
                        image,
                        0,
                        0,
                        image.getBounds().width,
                        image.getBounds().height,
                        0,
                        0,
                        CARD_WIDTH,
                        CARD_HEIGHT);
                  });
              picture.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
              picture.setToolTipText(example.description());
              picture.addListener(SWT.MouseUp, event -> open(example, false));
            });
    Link title = new Link(card, SWT.WRAP);
    title.setText("<a>" + example.title() + "</a>");
    title.setToolTipText(example.description());
    GridDataFactory.swtDefaults().hint(CARD_WIDTH, SWT.DEFAULT).applyTo(title);
    title.addListener(SWT.Selection, event -> open(example, false));
  }

  private void buildModel() {
    NewModelWizard wizard = new NewModelWizard();
    wizard.init(getSite().getWorkbenchWindow().getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(getSite().getShell(), wizard).open();
  }

  /** An example that the workspace already has is opened as it is. */
  private void open(Template template, boolean isForTyping) {
    IWorkbenchPage page = getSite().getPage();
    try {
      IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(template.name());
      Projects.present(
          project.isOpen() && !isForTyping
              ? project
              : Projects.create(Projects.freeName(template.name()), template),
          page);
      Optional<IFile> model =
          Projects.inFront(page).flatMap(Projects::modelFile).filter(any -> isForTyping);
      if (model.isPresent()) {
        IDE.openEditor(page, model.get());
      }
    } catch (CoreException e) {
      ErrorDialog.openError(
          getSite().getShell(), "Trophos", "The project could not be made.", e.getStatus());
    }
  }
}
