package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.cache.Cached;
import dev.pathmemo.cache.IsolatedCaches;
import dev.pathmemo.cache.OpenIsolations;
import dev.pathmemo.cache.PerIsolation;
import dev.pathmemo.cache.Recency;
import dev.pathmemo.cache.WeakArgumentCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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
  void recencyEvictsAsAnAccessOrderedMapDoes() {
    Random random = new Random(10);
    Recency<Recency.Item> recency = new Recency<>(5);
    List<Recency.Item> oldestFirst = new ArrayList<>();
    for (int step = 0; step < 2000; step++) {
      int choice = oldestFirst.isEmpty() ? 0 : random.nextInt(8);
      if (choice < 3) {
        Recency.Item item = new Recency.Item() {};
        assertThat(recency.add(item))
            .isSameAs(oldestFirst.size() < 5 ? null : oldestFirst.remove(0));
        oldestFirst.add(item);
      } else if (choice == 3) {
        recency.remove(oldestFirst.remove(random.nextInt(oldestFirst.size())));
      } else {
        oldestFirst.add(oldestFirst.remove(random.nextInt(oldestFirst.size())));
        recency.touch(oldestFirst.get(oldestFirst.size() - 1));
      }
    }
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
