package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.cache.BoundedMap;
import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.IsolatedCaches;
import dev.pathmemo.cache.OpenIsolations;
import dev.pathmemo.cache.PerIsolation;
import dev.pathmemo.cache.WeakArgumentCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BuildingBlocksTest {
  @Test
  void argumentCacheTellsNullFromAbsenceAndPositionsApart() {
    WeakArgumentCache<String> cache = new WeakArgumentCache<>(2, true);
    Object key = new Object();
    cache.put(new Object[] {key, 1000}, null);
    assertThat(cache.get(new Object[] {key, 1000})).isEqualTo(new Cached<>(null));
    assertThat(cache.get(new Object[] {1000, key})).isNull();
    assertThat(cache.get(new Object[] {key})).isNull();
    assertThat(cache.putIfAbsent(new Object[] {key, 1000}, "late")).isNull();
    cache.clear();
    assertThat(cache.get(new Object[] {key, 1000})).isNull();
  }

  @Test
  void firstInFirstOutIgnoresUse() {
    List<String> evicted = new ArrayList<>();
    Map<String, Integer> map = BoundedMap.firstInFirstOut(2, (key, value) -> evicted.add(key));
    map.put("a", 1);
    map.put("b", 2);
    assertThat(map.get("a")).isEqualTo(1);
    map.put("c", 3);
    assertThat(evicted).containsExactly("a");
  }

  @Test
  void scopedHasAnInstanceForEachCompartment() {
    PerIsolation<List<String>> scoped = new PerIsolation<>(ArrayList::new);
    OpenIsolations open =
        OpenIsolations.current().with(OpenIsolations.DEFAULT_SCOPE, new IsolatedCaches());
    List<String> inner = open.call(scoped::get);
    assertThat(inner).isNotSameAs(scoped.get());
    assertThat(scoped.all()).hasSize(2).last().isSameAs(inner);
    assertThat(open.call(scoped::get)).isSameAs(inner);
  }
}
