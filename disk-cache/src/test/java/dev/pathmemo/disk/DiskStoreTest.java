package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.disk.Model.City;
import dev.pathmemo.memo.AsyncOptions;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.memo.MemoFunction;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DiskStoreTest extends DiskTest {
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
