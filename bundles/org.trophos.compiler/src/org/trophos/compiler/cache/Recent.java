package org.trophos.compiler.cache;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;

/** The values that were used last. Older ones are let go, and their classes with them. */
public final class Recent<V> {
  private final int capacity;
  private final Map<Object, V> values = new LinkedHashMap<>();

  public Recent(int capacity) {
    this.capacity = capacity;
  }

  /** The value for the key. If it has to be made, other threads wait for it. */
  public synchronized V get(Object key, Supplier<V> maker) {
    @Nullable V known = values.remove(key);
    V value = known != null ? known : maker.get();
    values.put(key, value);
    if (values.size() > capacity) {
      values.remove(values.keySet().iterator().next());
    }
    return value;
  }
}
