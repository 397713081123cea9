package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.disk.Model.City;
import dev.pathmemo.memo.AsyncOptions;
import dev.pathmemo.memo.AsyncStore.Stored;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.memo.MemoFunction;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DiskStoreTest extends DiskTest {
  @Test
  void onlyAnInvalidationOfItsOwnEntryDropsAValue() {
    DiskStore<Integer, String> store = DiskStore.of(cache(), "f", String.class);
    Stream.of(1, 2).forEach(store::get);
    DiskStore.of(DiskCache.at(directory.resolve(".")), "f", String.class).entry(1).invalidate();
    Stream.of(1, 2, 3).forEach(key -> store.put(key, "v" + key));
    assertThat(Stream.of(1, 2, 3).map(key -> store.get(key).toCompletableFuture().join()))
        .map(stored -> stored.map(Stored::value).orElse("none"))
        .containsExactly("none", "v2", "v3");
  }

  @Test
  void missesThatBringNoValueDoNotPileUpAndALateValueIsDropped() throws IOException {
    DiskStore<Integer, String> store = DiskStore.of(cache(), "f", String.class);
    IntStream.range(0, 10_005).forEach(store::get);
    assertThat(files()).hasSize(10_000);
    store.clear();
    store.put(0, "from before the clearing");
    assertThat(files()).isEmpty();
  }

  @Test
  void storeOfMemoAsyncOutlivesTheMemoizer() throws IOException {
    Supplier<MemoFunction<String, CompletableFuture<City>>> restart =
        () ->
            Memo.async(
                name ->
                    CompletableFuture.completedFuture(ran(name.isEmpty() ? null : new City(name))),
                AsyncOptions.defaults().withStore(DiskStore.of(cache(), "city", City.class)));
    for (int i = 0; i < 2; i++) {
      assertThat(restart.get().apply("Bern").join()).isEqualTo(new City("Bern"));
      assertThat(restart.get().apply("").join()).isNull();
    }
    assertThat(runs).hasValue(2);
    restart.get().clear();
    assertThat(files()).isEmpty();
  }
}
