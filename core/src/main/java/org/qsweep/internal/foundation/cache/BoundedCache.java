package org.qsweep.internal.foundation.cache;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Remembers values that are slow to compute, and forgets them all when it is full. That suits
 * sweeps, whose neighbouring points share their values. It may be used from many threads.
 */
public final class BoundedCache<K, V> {
  private final Map<K, V> values = new ConcurrentHashMap<>();
  private final int most;

  /** A cache of at most so many values. */
  public BoundedCache(int most) {
    this.most = most;
  }

  /** The value for a key. Two threads may both compute it, so it must depend on the key alone. */
  public V get(K key, Supplier<V> compute) {
    V value = values.get(key);
    if (value == null) {
      value = compute.get();
      if (values.size() >= most) {
        values.clear();
      }
      values.put(key, value);
    }
    return value;
  }
}
