package org.risdesigner.task;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the values that were asked for last, as far as memory allows. Any thread may ask. A
 * thread that wants a value which another is computing waits for it, and can be cancelled
 * meanwhile.
 */
public final class RecentCache<K, V> {
  private static final long WAIT_MS = 20;

  private static final class Slot<V> {
    private final ReentrantLock lock = new ReentrantLock();
    private volatile SoftReference<@Nullable V> value = new SoftReference<>(null);
  }

  private int capacity;

  /** The slots in the order of their last use. */
  private final LinkedHashMap<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  public RecentCache(int capacity) {
    this.capacity = capacity;
  }

  /** Makes room for at least this many values from now on. */
  public synchronized void ensureCapacity(int least) {
    capacity = Math.max(capacity, least);
  }

  /**
   * Returns the value of a key, and computes it if need be.
   *
   * @param progress may cancel the wait
   */
  public V get(K key, Progress progress, Supplier<V> compute) {
    Slot<V> slot = slotOf(key);
    V value = slot.value.get();
    if (value != null) {
      return value;
    }
    try {
      while (!slot.lock.tryLock(WAIT_MS, TimeUnit.MILLISECONDS)) {
        progress.checkpoint();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      value = slot.value.get();
      if (value == null) {
        value = compute.get();
        slot.value = new SoftReference<>(value);
      }
      return value;
    } finally {
      slot.lock.unlock();
    }
  }

  private synchronized Slot<V> slotOf(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, absent -> new Slot<>());
    if (slots.size() > capacity) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }

  /** Returns the value of a key if it is at hand. */
  public synchronized Optional<V> ifPresent(K key) {
    return Optional.ofNullable(slots.get(key)).map(slot -> slot.value.get());
  }
}
