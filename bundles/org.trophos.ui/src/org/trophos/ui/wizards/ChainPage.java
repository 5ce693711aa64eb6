package org.trophos.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.trophos.biocontrol.templates.FoodChain;
import org.trophos.biocontrol.templates.GrowthLaw;
import org.trophos.biocontrol.templates.Response;
import org.trophos.model.InputException;
import org.trophos.model.language.ModelLanguage;
import org.trophos.model.language.Outline;
import org.trophos.ui.charts.internal.Latest;
import org.trophos.ui.parts.Panels;

/** Asks for the species of a food chain and how they feed, and shows the model that results. */
final class ChainPage extends WizardPage {
  private static final List<String> SPECIES = List.of("prey", "predator", "top");
  private static final int PREVIEW_HEIGHT = 210;
  private static final int PREVIEW_WIDTH = 620;
  private static final int NAME_WIDTH = 90;

  private final List<Text> names = new ArrayList<>();
  private final List<Combo> laws = new ArrayList<>();
  private final List<Button> competitions = new ArrayList<>();
  private final String project;
  private Optional<Button> movement = Optional.empty();
  private String fileName = "";
  private String text = "";

  ChainPage(String project) {
    super("chain", "New Model", null);
    this.project = project;
    setDescription(
        "Pick the species and how they feed. The result is a text file, which you can change"
            + " freely.");
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(12, 8).spacing(8, 4).applyTo(area);
    Panels.label(area, "&File:");
    Text file = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(file);
    file.setText("my-model");
    Panels.label(area, "in " + project);
    for (int k = 0; k < SPECIES.size(); k++) {
      addSpecies(area, k);
    }
    Button moves = new Button(area, SWT.CHECK);
    moves.setText("The species &diffuse in space");
    GridDataFactory.swtDefaults().span(4, 1).applyTo(moves);
    movement = Optional.of(moves);
    StyledText preview =
        new StyledText(area, SWT.BORDER | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    preview.setMargins(6, 4, 6, 4);
    preview.setAlwaysShowScrollBars(false);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(PREVIEW_WIDTH, PREVIEW_HEIGHT)
        .applyTo(preview);
    Listener update =
        event -> {
          fileName = file.getText().strip().replaceFirst("\\.model$", "");
          update();
          preview.setText(text);
          preview.setTopIndex(preview.getLineCount());
        };
    Stream.of(area.getChildren())
        .filter(control -> control != preview)
        .forEach(
            control ->
                control.addListener(control instanceof Text ? SWT.Modify : SWT.Selection, update));
    update.handleEvent(new Event());
    area.getDisplay()
        .asyncExec(
            () -> Latest.onScreen(preview, () -> preview.setTopIndex(preview.getLineCount())));
    setControl(area);
  }

  private void addSpecies(Composite area, int index) {
    Panels.label(area, List.of("&Resource:", "&Its consumer:", "&Top consumer:").get(index));
    Text name = new Text(area, SWT.BORDER);
    name.setText(SPECIES.get(index));
    GridDataFactory.fillDefaults().hint(NAME_WIDTH, SWT.DEFAULT).applyTo(name);
    Combo law = new Combo(area, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(law);
    law.setItems(
        index == 0
            ? Stream.of(GrowthLaw.values()).map(one -> one.title).toArray(String[]::new)
            : Stream.concat(Stream.of("None"), Stream.of(Response.values()).map(one -> one.title))
                .toArray(String[]::new));
    law.select(index == 1 ? 1 + Response.HOLLING_II.ordinal() : 0);
    names.add(name);
    laws.add(law);
    if (index == 0) {
      Panels.label(area, "growth");
    } else {
      Button competes = new Button(area, SWT.CHECK);
      competes.setText("self-limited");
      competitions.add(competes);
    }
  }

  private void update() {
    List<FoodChain.Consumer> consumers = new ArrayList<>();
    for (int k = 1; k < SPECIES.size(); k++) {
      laws.get(k).setEnabled(consumers.size() == k - 1);
      boolean isThere = laws.get(k).getEnabled() && laws.get(k).getSelectionIndex() > 0;
      names.get(k).setEnabled(isThere);
      competitions.get(k - 1).setEnabled(isThere);
      if (isThere) {
        consumers.add(
            new FoodChain.Consumer(
                names.get(k).getText().strip(),
                Response.values()[laws.get(k).getSelectionIndex() - 1],
                competitions.get(k - 1).getSelection()));
      }
    }
    text =
        new FoodChain(
                names.get(0).getText().strip(),
                GrowthLaw.values()[laws.get(0).getSelectionIndex()],
                consumers,
                movement.orElseThrow().getSelection())
            .text();
    Optional<String> objection = objection(1 + consumers.size());
    setErrorMessage(null);
    objection.ifPresent(this::setErrorMessage);
    setPageComplete(objection.isEmpty());
  }

  private Optional<String> objection(int species) {
    IStatus valid = ResourcesPlugin.getWorkspace().validateName(fileName, IResource.FILE);
    if (!valid.isOK()) {
      return Optional.of(valid.getMessage());
    }
    Optional<String> badName =
        names.stream()
            .limit(species)
            .flatMap(name -> new Outline("").objection("", name.getText().strip()).stream())
            .findFirst();
    try {
      ModelLanguage.read(text, "");
      return badName;
    } catch (InputException e) {
      return badName.or(
          () -> Optional.of("Give each species a name of its own, which no parameter has."));
    }
  }

  String fileName() {
    return fileName;
  }

  String text() {
    return text;
  }
}
