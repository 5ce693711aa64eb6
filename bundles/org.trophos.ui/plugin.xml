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
        file-extensions="model,experiment,ode,sbml" default-charset="UTF-8"
        describer="org.trophos.ui.workspace.EncodingDescriber"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.trophos.ui.runs" name="Runs" icon="icons/result.svg" class="org.trophos.ui.run.RunsView"/>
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
    <editor id="org.trophos.ui.explore" name="Explore" icon="icons/explore.svg"
        class="org.trophos.ui.explore.ExploreEditor"/>
    <editor id="org.trophos.ui.comparison" name="Comparison" icon="icons/result.svg"
        class="org.trophos.ui.results.ComparisonEditor"/>
    <editor id="org.trophos.ui.welcome" name="Welcome" icon="icons/welcome.svg"
        class="org.trophos.ui.welcome.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.trophos.ui.modelFiles" class="org.trophos.ui.editors.ModelFiles"/>
  </extension>
  <extension point="org.eclipse.ui.elementFactories">
    <factory id="org.trophos.ui.pageInput" class="org.trophos.ui.parts.PageInput$Factory"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.trophos.ui.computing" name="Threads and Memory" class="org.trophos.ui.welcome.ComputingPage"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.trophos.ui.sourceScope" name="Editing a model or an experiment"
        parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.trophos.ui.wizards" name="Trophos"/>
    <wizard id="org.trophos.ui.newProject" name="Project" category="org.trophos.ui.wizards"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/obj16/prj_obj.svg"
        class="org.trophos.ui.wizards.NewProjectWizard"/>
    <wizard id="org.trophos.ui.newModel" name="Model" category="org.trophos.ui.wizards"
        icon="icons/model.svg" class="org.trophos.ui.wizards.NewModelWizard"/>
    <wizard id="org.trophos.ui.newExperiment" name="Experiment" category="org.trophos.ui.wizards"
        icon="icons/experiment.svg" class="org.trophos.ui.wizards.NewExperimentWizard"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.trophos.ui.commands" name="Trophos"/>
    <command id="org.trophos.ui.run" name="Run" description="Run the experiment"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.run.RunHandler"/>
    <command id="org.trophos.ui.runAll" name="Run All Experiments" description="Run the project's experiments"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.run.RunProjectHandler"/>
    <command id="org.trophos.ui.report" name="Write Report" description="Run the project, and write its figures and claims as one page"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.run.ReportHandler"/>
    <command id="org.trophos.ui.explore" name="Explore" description="Explore the model with sliders"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.explore.ExploreHandler"/>
    <command id="org.trophos.ui.convert" name="Convert Model…" description="Write the model as a file of another type"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.wizards.ConvertWizard$Handler"/>
    <command id="org.trophos.ui.declaration" name="Go to Declaration"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.editors.NameHandler"/>
    <command id="org.trophos.ui.rename" name="Rename in Project…"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.editors.NameHandler"/>
    <command id="org.trophos.ui.welcome" name="Welcome"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.welcome.WelcomePage$Handler"/>
    <command id="org.trophos.ui.openFolder" name="Open Folder…" description="Work on an existing folder"
        categoryId="org.trophos.ui.commands" defaultHandler="org.trophos.ui.workspace.OpenFolderHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.trophos.ui.run" icon="icons/run.svg"/>
    <image commandId="org.trophos.ui.explore" icon="icons/explore.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.trophos.ui.run" sequence="M1+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trophos.ui.runAll" sequence="M1+M3+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trophos.ui.explore" sequence="F6" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trophos.ui.declaration" sequence="F3" contextId="org.trophos.ui.sourceScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.trophos.ui.rename" sequence="F2" contextId="org.trophos.ui.sourceScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.trophos.ui.openFolder" mnemonic="O"/>
      <command commandId="org.trophos.ui.convert" mnemonic="v"/>
    </menuContribution>
    <menuContribution locationURI="menu:run">
      <command commandId="org.trophos.ui.run" label="Run Experiment" mnemonic="R"/>
      <command commandId="org.trophos.ui.runAll" mnemonic="A"/>
      <command commandId="org.trophos.ui.report" mnemonic="W"/>
      <command commandId="org.trophos.ui.explore" label="Explore Model" mnemonic="E"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=source">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix"/>
      <command commandId="org.trophos.ui.declaration"/>
      <command commandId="org.trophos.ui.rename"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=welcome">
      <command commandId="org.trophos.ui.welcome" mnemonic="W"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.trophos.ui.toolbar">
        <command commandId="org.trophos.ui.run" mode="FORCE_TEXT" tooltip="Run the experiment"/>
        <command commandId="org.trophos.ui.explore" mode="FORCE_TEXT" tooltip="Explore the model with sliders"/>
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
      <command commandId="org.trophos.ui.runAll">
        <visibleWhen>
          <iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IContainer"/></iterate>
        </visibleWhen>
      </command>
      <command commandId="org.trophos.ui.report">
        <visibleWhen>
          <iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IContainer"/></iterate>
        </visibleWhen>
      </command>
      <command commandId="org.trophos.ui.convert">
        <visibleWhen>
          <iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFile"/></iterate>
        </visibleWhen>
      </command>
      <command commandId="org.trophos.ui.explore">
        <visibleWhen>
          <iterate ifEmpty="false"><adapt type="org.eclipse.core.resources.IFile"/></iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=group.undo">
      <command commandId="org.trophos.ui.run"/>
      <command commandId="org.trophos.ui.explore"/>
      <command commandId="org.trophos.ui.declaration"/>
      <command commandId="org.trophos.ui.rename"/>
    </menuContribution>
  </extension>
</plugin>
