package dev.pathmemo.benchmarks;

import dev.pathmemo.memo.CacheOptions;
import dev.pathmemo.memo.KeyedCache;
import dev.pathmemo.memo.Memo;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A hit in each memoizer that needs no tracking, and in the map that one would write by hand. */
@State(Scope.Thread)
public class MemoHits {
  /** What is measured. */
  public enum Kind {
    MAP,
    LAST,
    KEYED,
    KEYED_WITH_SIZE,
    INTERNED,
    WEAK,
    WEAK_IN_FORK,
    ASYNC
  }

  private record Id(int number) {}

  @Param public Kind kind = Kind.MAP;

  private final Id key = new Id(7);
  private Function<Id, ?> memoized = Function.identity();

  @Setup
  public void prepare() {
    // One result, held here, so that no weak entry is collected during the measurement.
    Object result = new Object();
    Function<Id, Object> plain = id -> result;
    Map<Id, Object> map = new ConcurrentHashMap<>();
    memoized =
        switch (kind) {
          case MAP -> id -> map.computeIfAbsent(id, plain);
          case LAST -> Memo.last(plain);
          case KEYED -> Memo.keyed(plain);
          case KEYED_WITH_SIZE ->
              Memo.keyed(plain, KeyedCache.create(CacheOptions.defaults().withSize(100)));
          case INTERNED -> Memo.interned(plain);
          case WEAK -> Memo.weak(plain);
          case WEAK_IN_FORK -> Memo.fork(Memo.weak(plain));
          case ASYNC -> Memo.async(id -> CompletableFuture.completedFuture(result));
        };
  }

  @Benchmark
  public Object hit() {
    return memoized.apply(key);
  }
}
