package org.trophos.ui.parts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/**
 * The input of an editor that is not the editor of a file: some words, which outlive a restart. A
 * single word is the path of the workspace's file that the page is about.
 */
@NonNullByDefault({})
public record PageInput(String name, List<String> words)
    implements IEditorInput, IPersistableElement {
  /** Reads such an input back. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new PageInput(
          memento.getString("name"),
          Stream.of(memento.getChildren("word")).map(word -> word.getString("text")).toList());
    }
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString("name", name);
    words.forEach(word -> memento.createChild("word").putString("text", word));
  }

  @Override
  public String getFactoryId() {
    return "org.trophos.ui.pageInput";
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return name;
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == IFile.class && words.size() == 1) {
      return adapter.cast(
          ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(words.get(0))));
    }
    return Platform.getAdapterManager().getAdapter(this, adapter);
  }
}
