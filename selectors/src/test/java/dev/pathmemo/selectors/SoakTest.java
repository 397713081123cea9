package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.memo.Memo;
import dev.pathmemo.memo.MemoFunction;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Eight threads on a store, keyed selectors and reloaded snapshots, with default settings. */
@Tag("small-heap")
class SoakTest {
  private static final int SECONDS = Integer.getInteger("soak.seconds", 2);
  private static final int THREADS = 8;
  private static final int TENANTS = 2_000;
  private static final int SAMPLES = 12;

  record Tenant(String plan, int seats, String notes) {}

  record Snapshot(Map<Integer, Tenant> tenants, List<Integer> loads) {}

  record State(Snapshot snapshot, long requests) {}

  record Quote(String plan, int price) {}

  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final Store<State> store = Store.of(new State(load(0), 0), errors::add);
  private final BiSelector<State, Integer, Quote> quote =
      Selectors.memoizeWithArgs(SoakTest::quoteOf, SelectorOptions.defaults().withSize(10_000));
  private final Selector<State, Long> load =
      Each.of((State s) -> s.snapshot().loads()).sumLong(n -> n);
  private final MemoFunction<Long, String> receipt = Memo.keyed(SoakTest::receiptOf);
  private final MemoFunction<Long, CompletableFuture<String>> later =
      Memo.async(n -> CompletableFuture.completedFuture(receiptOf(n)));
  private final LongAdder requests = new LongAdder();
  private volatile boolean isOver;

  /** Every object is new, and one tenant in a hundred differs from the snapshot before. */
  private static Snapshot load(int version) {
    Map<Integer, Tenant> tenants = new HashMap<>();
    for (int id = 0; id < TENANTS; id++) {
      tenants.put(id, new Tenant("plan " + id % 7, (version + id) / 100, "note " + version));
    }
    return new Snapshot(tenants, IntStream.range(0, 100).mapToObj(n -> n + version % 5).toList());
  }

  private static Quote quoteOf(State state, int id) {
    Tenant tenant = state.snapshot().tenants().get(id);
    return new Quote(tenant.plan(), 3 * tenant.seats());
  }

  private static String receiptOf(long number) {
    return (number + ";").repeat(20);
  }

  /** Checks that it hears of each request once, and in order. */
  private static final class Tally implements Consumer<Long> {
    volatile long next;

    @Override
    public void accept(Long number) {
      long expected = next;
      next = number + 1;
      assertThat(number).isEqualTo(expected);
    }
  }

  private void serve(Random random) {
    while (!isOver) {
      Snapshot reloaded = random.nextInt(2_000) == 0 ? load(random.nextInt(1_000)) : null;
      State state =
          store.update(
              s -> new State(reloaded == null ? s.snapshot() : reloaded, s.requests() + 1));
      requests.increment();
      int id = random.nextInt(TENANTS);
      long number = random.nextBoolean() ? id : state.requests();
      assertThat(quote.apply(state, id)).isEqualTo(quoteOf(state, id));
      assertThat(load.apply(state)).isEqualTo(4_950L + 100 * state.snapshot().loads().get(0));
      assertThat(receipt.apply(number)).isEqualTo(later.apply(number).join());
      assertThat(receipt.apply(number)).isEqualTo(receiptOf(number));
    }
  }

  /** What is in use now would include all that the threads have made since. */
  private static long bytesAfterTheLastCollection() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  @Test
  void valuesStayRightAndTheHeapFlat() throws Exception {
    assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(128L << 20);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    ExecutorService deliveries = Executors.newSingleThreadExecutor();
    List<Tally> tallies = List.of(new Tally(), new Tally());
    store.subscribe(State::requests, tallies.get(0));
    store.subscribe(State::requests, tallies.get(1), deliveries);
    List<Future<?>> threads = new ArrayList<>();
    IntStream.range(0, THREADS).forEach(i -> threads.add(pool.submit(() -> serve(new Random(i)))));

    List<Long> megabytes = new ArrayList<>();
    try {
      while (megabytes.size() < SAMPLES && threads.stream().noneMatch(Future::isDone)) {
        Thread.sleep(SECONDS * 1_000L / SAMPLES);
        System.gc();
        megabytes.add(bytesAfterTheLastCollection() >> 20);
      }
    } finally {
      isOver = true;
      pool.shutdown();
    }
    for (Future<?> thread : threads) {
      thread.get();
    }
    deliveries.shutdown();

    assertThat(deliveries.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    assertThat(errors).isEmpty();
    assertThat(tallies).allMatch(tally -> tally.next == requests.sum() + 1);
    assertThat(quote.stats().runs()).isLessThan(requests.sum());
    System.out.println(requests + " requests; MB in use after each collection: " + megabytes);
    // The bounded caches take some seconds to fill.
    long allowed = SECONDS < 60 ? 64 : Collections.max(megabytes.subList(0, SAMPLES / 3)) + 8;
    assertThat(Collections.max(megabytes)).isLessThanOrEqualTo(allowed);
  }
}
