package org.risdesigner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RecentCacheTest {
  private final RecentCache<String, String> cache = new RecentCache<>(2);
  private final List<String> computed = new CopyOnWriteArrayList<>();

  private String get(String key) {
    return cache.get(
        key,
        Progress.NONE,
        () -> {
          computed.add(key);
          return key;
        });
  }

  @Test
  void itForgetsTheValueThatWasUsedLongestAgo() {
    Stream.of("a", "b", "a", "c", "a", "b").forEach(this::get);
    assertThat(computed).containsExactly("a", "b", "c", "b");
  }

  @Test
  void aComputationThatWasCancelledIsTriedAgain() {
    assertThatThrownBy(
            () ->
                cache.get(
                    "a",
                    Progress.NONE,
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(get("a")).isEqualTo("a");
  }

  @Test
  void aSecondThreadWaitsForTheFirstUnlessItIsCancelled() {
    Semaphore started = new Semaphore(0);
    Semaphore mayEnd = new Semaphore(0);
    CompletableFuture<String> first =
        CompletableFuture.supplyAsync(
            () ->
                cache.get(
                    "a",
                    Progress.NONE,
                    () -> {
                      started.release();
                      mayEnd.acquireUninterruptibly();
                      return "from the first thread";
                    }));
    started.acquireUninterruptibly();
    assertThat(get("b")).isEqualTo("b");
    assertThatThrownBy(() -> cache.get("a", () -> true, () -> "again"))
        .isInstanceOf(CancellationException.class);
    Progress letsTheFirstEnd =
        () -> {
          mayEnd.release();
          return false;
        };
    assertThat(cache.get("a", letsTheFirstEnd, () -> "again")).isEqualTo(first.join());
  }
}
