package org.trophos.ui.editors;

import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.trophos.core.internal.registry.Extensions;

/**
 * Opens the files of every installed model type in the model editor, unless a plug-in has an editor
 * for them.
 */
@NonNullByDefault({})
public final class ModelFiles implements IEditorAssociationOverride {
  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String name, IContentType type, IEditorDescriptor usual) {
    return (usual == null || usual.getId().startsWith("org.eclipse."))
            && Extensions.installed().readsModel(name)
        ? PlatformUI.getWorkbench().getEditorRegistry().findEditor("org.trophos.ui.modelEditor")
        : usual;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor usual) {
    return overrideDefaultEditor(input.getName(), type, usual);
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String name, IContentType type, IEditorDescriptor[] usual) {
    return usual;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] usual) {
    return usual;
  }
}
