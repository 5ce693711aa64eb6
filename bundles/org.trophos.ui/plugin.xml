<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="nature" name="Trophos Project" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.trophos.ui.workspace.Nature"/></runtime>
    <builder id="org.trophos.ui.checker"/>
  </extension>
  <extension id="checker" name="Checking models and experiments" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.trophos.ui.workspace.Checker"/></builder>
  </extension>
  <extension id="problem" name="Trophos Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="source" name="Trophos Source" base-type="org.eclipse.core.runtime.text"
        file-extensions="model,experiment" default-charset="UTF-8"
        describer="org.trophos.ui.workspace.EncodingDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.problems" name="Problems" class="org.trophos.ui.workspace.ProblemsView"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.trophos.ui.problemList" name="Problems">
      <markerTypeReference id="org.trophos.ui.problem"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
    </markerContentGenerator>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.trophos.ui.modelEditor" name="Model Editor" extensions="model" default="true"
        icon="icons/model.svg" class="org.trophos.ui.editors.ModelEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"/>
    <editor id="org.trophos.ui.experimentEditor" name="Experiment Editor" extensions="experiment" default="true"
        icon="icons/experiment.svg" class="org.trophos.ui.editors.ExperimentEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"/>
    <editor id="org.trophos.ui.resultEditor" name="Result Editor" filenames="result.json" default="true"
        icon="icons/result.svg" class="org.trophos.ui.results.ResultEditor"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.trophos.ui.wizards" name="Trophos"/>
    <wizard id="org.trophos.ui.newProject" name="Project" category="org.trophos.ui.wizards"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/obj16/prj_obj.svg"
        class="org.trophos.ui.wizards.NewProjectWizard"/>
    <wizard id="org.trophos.ui.newModel" name="Model" category="org.trophos.ui.wizards"
        icon="icons/model.svg" class="org.trophos.ui.wizards.NewFileWizard:model"/>
    <wizard id="org.trophos.ui.newExperiment" name="Experiment" category="org.trophos.ui.wizards"
        icon="icons/experiment.svg" class="org.trophos.ui.wizards.NewFileWizard:experiment"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.trophos.ui.commands" name="Trophos"/>
    <command id="org.trophos.ui.run" name="Run" description="Run the experiment"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.run.RunHandler"/>
    <command id="org.trophos.ui.openFolder" name="Open Folder…" description="Work on an existing folder"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.workspace.OpenFolderHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.trophos.ui.run" icon="icons/run.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.trophos.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.trophos.ui.openFolder" mnemonic="O"/>
    </menuContribution>
    <menuContribution locationURI="menu:run">
      <command commandId="org.trophos.ui.run" label="Run Experiment" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.trophos.ui.toolbar">
        <command commandId="org.trophos.ui.run" mode="FORCE_TEXT" tooltip="Run the experiment"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?before=group.new">
      <command commandId="org.trophos.ui.run">
        <visibleWhen>
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="experiment"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <command commandId="org.trophos.ui.run"/>
    </menuContribution>
  </extension>
</plugin>
