package dev.pathmemo.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.testing.Heap;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("jackson")
class UnloadingTest extends DiskTest {
  private static final class PluginLoader extends ClassLoader {
    PluginLoader() {
      super(UnloadingTest.class.getClassLoader());
    }

    Object newValue() throws IOException, ReflectiveOperationException {
      try (InputStream file = PluginValue.class.getResourceAsStream("PluginValue.class")) {
        byte[] bytes = file.readAllBytes();
        return defineClass(null, bytes, 0, bytes.length)
            .getConstructor(String.class, List.class, Optional.class)
            .newInstance("a", List.of(), Optional.empty());
      }
    }
  }

  private static Reference<ClassLoader> loaderAfter(Consumer<Object> use) throws Exception {
    PluginLoader loader = new PluginLoader();
    use.accept(loader.newValue());
    return new WeakReference<>(loader);
  }

  private <T> void storeAndRead(DiskCache cache, Class<T> type, Object value) {
    DiskFunction<Integer, T> function = cache.memoize("plugin", type, x -> ran(type.cast(value)));
    assertThat(function.apply(1)).isSameAs(value);
    // Not equals: on Java 17, that of a record pins its class in a method handle of the JDK's.
    CopyCheck.requireSame(value, function.apply(1));
  }

  @Test
  void classOfAResultGoesWithItsFunction() throws Exception {
    DiskCache cache = cache();
    var loader = loaderAfter(value -> storeAndRead(cache, value.getClass(), value));
    assertThat(Heap.survivors(List.of(loader))).isZero();
    assertThat(runs).hasValue(1);
    assertThat(numbered(cache, OPTIONS).apply("still in use")).isEqualTo(2);
  }

  @Test
  void functionThatLivesOnHoldsNoClassOfAnArgument() throws Exception {
    DiskFunction<Object, Integer> function = numbered();
    var loader = loaderAfter(value -> assertThat(function.apply(value)).isEqualTo(1));
    assertThat(Heap.survivors(List.of(loader))).isZero();
    assertThat(function.apply(new PluginLoader().newValue())).isEqualTo(1);
    assertThat(runs).hasValue(1);
  }

  @Test
  void functionThatLivesOnHoldsNoClassOfARefusedResult() throws Exception {
    DiskFunction<Object, Object> echo = cache().memoize("echo", Object.class, this::ran);
    var loader =
        loaderAfter(
            value ->
                assertThatThrownBy(() -> echo.apply(value)).hasMessageContaining("reads back as"));
    assertThat(Heap.survivors(List.of(loader))).isZero();
    assertThat(List.of(echo.apply("a"), echo.apply("a"))).containsExactly("a", "a");
    assertThat(runs).hasValue(2);
  }
}
