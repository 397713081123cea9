package dev.pathmemo.deployment.scenario;

import dev.pathmemo.memo.CacheOptions;
import dev.pathmemo.memo.KeyedCache;
import dev.pathmemo.memo.Memo;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Uses a cache whose classes Caffeine loads by name. */
public final class BoundedMemo implements Scenario {
  @Override
  public void play() {
    AtomicInteger runs = new AtomicInteger();
    Function<String, Integer> length =
        Memo.keyed(
            (String text) -> {
              runs.incrementAndGet();
              return text.length();
            },
            KeyedCache.create(CacheOptions.defaults().withSize(10)));
    System.out.println("memo " + List.of(length.apply("ab"), length.apply("ab")) + " runs " + runs);
  }
}
