package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.memo.AsyncOptions;
import dev.pathmemo.memo.Memo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoizeTest extends DiskTest {
  private Instant now = Instant.parse("2030-01-01T00:00:00Z");

  private DiskFunction<Object, Integer> aging(Duration maxAge) {
    return numbered(
        DiskCache.at(directory, CACHE_OPTIONS.withClock(() -> now)), OPTIONS.withMaxAge(maxAge));
  }

  @Test
  void secondCallHitsTheOneFileThatTheFirstWrote() throws IOException {
    DiskBiFunction<Integer, Integer, Integer> sum =
        cache().memoizeWithArgs("sum", Integer.class, (a, b) -> ran(a + b));
    assertThat(sum.call(1, 2)).hasToString("miss: 3");
    assertThat(sum.call(1, 2)).hasToString("hit: 3");
    assertThat(files()).containsExactly(sum.entry(1, 2).path());
    assertThat(sum.apply(1, 3)).isEqualTo(4);
    assertThat(sum.apply(2, 1)).isEqualTo(3);
    assertThat(runs).hasValue(3);
    assertThat(sum.stats()).isEqualTo(new DiskStats(1, 3, 0));
  }

  @Test
  void nameVersionIdAndResultTypeIdentifyTheFunctionAndItsCodeDoesNot() {
    DiskFunctionOptions one = OPTIONS.withVersion("1");
    assertThat(cache().memoize("report", Integer.class, x -> 1, one).apply("q")).isEqualTo(1);
    assertThat(cache().memoize("report", Integer.class, x -> 2, one).apply("q")).isEqualTo(1);
    assertThat(cache().memoize("report", Integer.class, x -> 3, one.withVersion("2")).apply("q"))
        .isEqualTo(3);
    assertThat(cache().memoize("other", Integer.class, x -> 4, one).apply("q")).isEqualTo(4);
    assertThat(cache().memoize("report", Integer.class, x -> 5, one.withId("b")).apply("q"))
        .isEqualTo(5);
    assertThat(cache().memoize("report", Long.class, x -> 6L, one).apply("q")).isEqualTo(6);
  }

  @Test
  void throwReachesTheCallerAndLeavesNoFile() throws IOException {
    DiskFunction<String, Integer> parse =
        cache().memoize("parse", Integer.class, text -> Integer.parseInt(ran(text)));
    assertThatThrownBy(() -> parse.apply("x")).isInstanceOf(NumberFormatException.class);
    assertThatThrownBy(() -> parse.apply("x")).isInstanceOf(NumberFormatException.class);
    assertThat(runs).hasValue(2);
    assertThat(files()).isEmpty();
  }

  @Test
  void entryExpiresStrictlyAfterItsAgeWhichHitsDoNotRenew() throws IOException {
    Duration minute = Duration.ofMinutes(1);
    assertThat(aging(minute).apply("a")).isEqualTo(1);
    now = now.plus(minute);
    assertThat(aging(minute).apply("a")).isEqualTo(1);
    now = now.plusMillis(1);
    assertThat(aging(Duration.ofSeconds(Long.MAX_VALUE)).apply("a")).isEqualTo(1);
    assertThat(aging(minute).apply("a")).isEqualTo(2);
    assertThat(aging(minute).apply("a")).isEqualTo(2);
    assertThat(files()).hasSize(1);
  }

  @Test
  void entryFromTheFutureIsExpired() {
    assertThat(aging(Duration.ofDays(1)).apply("a")).isEqualTo(1);
    now = now.minusSeconds(1);
    assertThat(aging(Duration.ofDays(1)).apply("a")).isEqualTo(2);
  }

  @Test
  void forceRerunsAndOverwritesOnEveryCall() {
    DiskFunction<Object, Integer> forced = numbered(cache(), OPTIONS.withForce(true));
    assertThat(Stream.of(numbered(), forced, forced, numbered()).map(f -> f.apply("a")))
        .containsExactly(1, 2, 3, 3);
  }

  @Test
  void forcedCallSupersedesARunInFlight() {
    CompletableFuture<String> slow = new CompletableFuture<>();
    var plain = cache().memoizeAsync("f", String.class, (Integer n) -> slow);
    var forced =
        cache()
            .memoizeAsync(
                "f",
                Codec.json(String.class),
                (Integer n) -> CompletableFuture.completedFuture("new"),
                OPTIONS.withForce(true));
    CompletableFuture<String> first = plain.apply(1);
    assertThat(forced.apply(1)).isCompletedWithValue("new");
    slow.complete("old");
    assertThat(first).isCompletedWithValue("old");
    assertThat(plain.apply(1)).isCompletedWithValue("new");
    assertThat(List.of(plain.stats().misses(), forced.stats().misses())).containsOnly(1L);
  }

  @Test
  void storeDropsAValueThatAnInvalidationOvertook() {
    DiskStore<Integer, String> store = DiskStore.of(cache(), "f", String.class);
    CompletableFuture<String> slow = new CompletableFuture<>();
    var f =
        Memo.async(
            (Integer n) ->
                runs.incrementAndGet() == 1 ? slow : CompletableFuture.completedFuture("new"),
            AsyncOptions.defaults().withStore(store));
    CompletableFuture<String> first = f.apply(1);
    store.entry(1).invalidate();
    slow.complete("old");
    assertThat(Stream.of(first, f.apply(1), f.apply(1)).map(CompletableFuture::join))
        .containsExactly("old", "new", "new");
    assertThat(runs).hasValue(2);
  }

  @Test
  void invalidationTakesAnEntryAFunctionAnIdOrEverything() throws IOException {
    DiskCache cache = cache();
    DiskFunction<Object, Integer> first = numbered(cache, OPTIONS.withId("x"));
    DiskFunction<Object, Integer> second =
        cache.memoize("second", Integer.class, any -> runs.incrementAndGet(), OPTIONS.withId("x"));
    DiskFunction<Object, Integer> third = numbered(cache, OPTIONS.withId("X"));
    Supplier<List<Integer>> all =
        () -> List.of(first.apply(1), first.apply(2), second.apply(1), third.apply(1));
    cache.invalidateId("not there yet");
    assertThat(all.get()).containsExactly(1, 2, 3, 4);
    first.entry(1).invalidate();
    assertThat(all.get()).containsExactly(5, 2, 3, 4);
    first.clear();
    assertThat(all.get()).containsExactly(6, 7, 3, 4);
    cache.invalidateId("x");
    assertThat(all.get()).containsExactly(8, 9, 10, 4);
    cache.invalidateAll();
    assertThat(directory).isEmptyDirectory();
    assertThat(all.get()).containsExactly(11, 12, 13, 14);
    assertThat(all.get()).containsExactly(11, 12, 13, 14);
  }

  @Test
  void invalidationLeavesOtherFilesAlone() throws IOException {
    assertThat(numbered().apply("a")).isEqualTo(1);
    Path entry = numbered().entry("a").path();
    List<Path> others =
        List.of(
            Files.createFile(directory.resolve("notes.txt")),
            Files.createFile(directory.resolve("folder-0123456789abcdef")),
            Files.createFile(entry.resolveSibling("notes.pathmemo")),
            Files.copy(
                entry,
                Files.createDirectory(directory.resolve("backup")).resolve(entry.getFileName())));
    cache().invalidateAll();
    assertThat(files()).containsExactlyInAnyOrderElementsOf(others);
  }

  @Test
  void namesAndIdsStayInsideAndApartWhateverTheyContain() throws IOException {
    List<String> names =
        List.of(
            "a",
            "A",
            ".",
            "..",
            "../up",
            "a/b",
            "a\\b",
            "a_b",
            "CON",
            "nul\0",
            "é",
            "\ud800",
            "\ud801",
            "x".repeat(999),
            directory.resolve("absolute").toString());
    Path root = directory.resolve("in/cache");
    for (String name : names) {
      assertThat(
              DiskCache.at(root)
                  .memoize(name, String.class, x -> ran(name), OPTIONS.withId(name))
                  .apply(1))
          .isEqualTo(name);
    }
    assertThat(files())
        .hasSameSizeAs(names)
        .allMatch(file -> file.getParent().getParent().getParent().equals(root));
    assertThat(
            files().stream()
                .map(file -> file.getParent().getParent().toString().toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates();
  }

  @Test
  void functionMayCallItself() {
    assertThat(fibonacci(40)).isEqualTo(102334155);
    assertThat(runs).hasValue(41);
  }

  private long fibonacci(int index) {
    return cache()
        .memoize(
            "fibonacci",
            long.class,
            (Integer n) -> ran(n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)))
        .apply(index);
  }

  @Test
  void badSettingsAreRefused() {
    assertThatThrownBy(() -> cache().memoize(" ", String.class, x -> ""))
        .hasMessageContaining("name \" \" is blank");
    assertThatThrownBy(() -> cache().invalidateId("")).hasMessageContaining("id \"\" is blank");
    assertThatThrownBy(() -> OPTIONS.withMaxAge(Duration.ZERO)).hasMessageContaining("positive");
    assertThatThrownBy(() -> CACHE_OPTIONS.withMaxTotalSize(0)).hasMessageContaining("58 or more");
    assertThatThrownBy(() -> CACHE_OPTIONS.withMaxEntrySize(1L << 31))
        .hasMessageContaining("1 GiB");
  }
}
