package org.trophos.rcp;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;
import org.trophos.ui.run.RunsView;
import org.trophos.ui.workspace.ProblemsView;

/** The menu bar and the tool bar. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  static final List<String> WIZARDS =
      List.of(
          "org.trophos.ui.newProject",
          "org.trophos.ui.newModel",
          "org.trophos.ui.newExperiment",
          BasicNewFolderResourceWizard.WIZARD_ID);

  /** Our own page, and the platform's for the theme, the fonts and the keys. */
  private static final List<String> PREFERENCES =
      List.of(
          "org.trophos.ui.computing",
          "org.eclipse.ui.preferencePages.Views",
          "org.eclipse.ui.preferencePages.ColorsAndFonts",
          "org.eclipse.ui.preferencePages.Keys");

  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    this.window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager create = new MenuManager("&New", "new");
    for (String id : WIZARDS) {
      IWizardDescriptor wizard = window.getWorkbench().getNewWizardRegistry().findWizard(id);
      create.add(
          item(
              IWorkbenchCommandConstants.FILE_NEW,
              "&" + wizard.getLabel(),
              Map.of("newWizardId", id),
              wizard.getImageDescriptor()));
    }
    MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
    file.add(create);
    file.add(new GroupMarker("open"));
    file.add(item("org.eclipse.ui.navigate.openResource", "&Go to File…", Map.of(), null));
    group(file, "save", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    group(file, "close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(file, "resource", ActionFactory.RENAME, ActionFactory.REFRESH);
    file.add(new Separator());
    file.add(action("Switch &Workspace…", () -> Relaunch.switchWorkspace(window)));
    file.add(action("Res&tart", () -> window.getWorkbench().restart()));
    group(file, "quit", ActionFactory.QUIT);

    MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
    group(edit, "undo.group", ActionFactory.UNDO, ActionFactory.REDO);
    group(
        edit,
        "clipboard",
        ActionFactory.CUT,
        ActionFactory.COPY,
        ActionFactory.PASTE,
        ActionFactory.DELETE,
        ActionFactory.SELECT_ALL);
    group(edit, "search", ActionFactory.FIND);
    edit.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
    edit.add(new Separator("source"));
    edit.add(new Separator());
    edit.add(
        action(
            "Prefere&nces…",
            () ->
                PreferencesUtil.createPreferenceDialogOn(
                        window.getShell(),
                        PREFERENCES.get(0),
                        PREFERENCES.toArray(String[]::new),
                        null)
                    .open()));

    menu(bar, "&Run", "run").add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));

    MenuManager views = menu(bar, "&View", "view");
    for (String id :
        List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            RunsView.ID,
            IPageLayout.ID_PROGRESS_VIEW,
            ProblemsView.ID)) {
      IViewDescriptor view = window.getWorkbench().getViewRegistry().find(id);
      views.add(
          item(
              IWorkbenchCommandConstants.VIEWS_SHOW_VIEW,
              view.getLabel().replaceFirst("^(Pro(?=[bg]))?", "$0&"),
              Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, id),
              view.getImageDescriptor()));
    }
    views.add(new Separator());
    views.add(
        item(IWorkbenchCommandConstants.WINDOW_RESET_PERSPECTIVE, "Reset Layout…", Map.of(), null));

    MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
    help.add(new GroupMarker("welcome"));
    help.add(new GroupMarker("group.assist"));
    help.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    help.add(
        item(
            "org.eclipse.equinox.p2.ui.sdk.installationDetails",
            "&Installed Software…",
            Map.of(),
            null));
    help.add(new Separator());
    // The platform's own item would show the product's icon at its full size.
    help.add(action("&About Trophos", ActionFactory.ABOUT.create(window)::run));
  }

  private static IAction action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  private static MenuManager menu(IMenuManager bar, String label, String id) {
    MenuManager menu = new MenuManager(label, id);
    bar.add(menu);
    return menu;
  }

  private void group(IMenuManager menu, String id, ActionFactory... factories) {
    menu.add(new Separator(id + ".start"));
    for (ActionFactory factory : factories) {
      IAction action = factory.create(window);
      register(action);
      menu.add(action);
    }
  }

  private IContributionItem item(
      String command, String label, Map<String, String> parameters, ImageDescriptor icon) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            window, null, command, CommandContributionItem.STYLE_PUSH);
    item.label = label.replace("&", "");
    if (label.contains("&")) {
      item.mnemonic = label.substring(label.indexOf('&') + 1, label.indexOf('&') + 2);
    }
    item.parameters = parameters;
    item.icon = icon;
    return new CommandContributionItem(item);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager files = new ToolBarManager();
    files.add(getAction(ActionFactory.SAVE.getId()));
    bar.add(new ToolBarContributionItem(files, "files"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }
}
