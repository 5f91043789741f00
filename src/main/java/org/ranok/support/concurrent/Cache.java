package org.ranok.support.concurrent;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps results that took long to make. A key is a record that holds everything on which its result
 * depends, so an entry never goes stale. When the cache is full, the entry that has gone unused for
 * longest is dropped. Several threads may use one cache.
 */
public final class Cache {
  /**
   * The key of a result.
   *
   * @param <T> the type of the result
   */
  @SuppressWarnings("UnusedTypeParameter") // It ties the key to the result in get.
  public interface Key<T> {}

  private final int capacity;
  private final Map<Key<?>, Object> entries = new LinkedHashMap<>();

  /** Makes a cache that holds at most this number of results. */
  public Cache(int capacity) {
    this.capacity = capacity;
  }

  /** Returns a cache that begins with the same entries, and does not change this one. */
  public synchronized Cache copy() {
    Cache copy = new Cache(capacity);
    copy.entries.putAll(entries);
    return copy;
  }

  /** Returns the key's result. The maker runs without the lock, so it holds up no other thread. */
  public <T> T get(Key<T> key, Supplier<T> maker) {
    T known = find(key);
    T result = known == null ? maker.get() : known;
    putLast(key, result);
    return result;
  }

  @SuppressWarnings("unchecked") // Only get adds entries, and it pairs a Key<T> with a T.
  private synchronized <T> @Nullable T find(Key<T> key) {
    return (T) entries.get(key);
  }

  private synchronized void putLast(Key<?> key, Object result) {
    entries.remove(key);
    entries.put(key, result);
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
  }
}
