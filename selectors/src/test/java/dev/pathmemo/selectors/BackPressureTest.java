package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Undelivered states are bounded, nothing is dropped, and nobody waits for themselves. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BackPressureTest {
  private static final int BOUND = 1_024;

  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final Store<Integer> store = Store.of(0, errors::add);
  private final ExecutorService single = Executors.newSingleThreadExecutor();
  private final ExecutorService writers = Executors.newCachedThreadPool();

  /** Checks that it hears of each state in turn, and notes how far the store was ahead. */
  private final class Counter implements Consumer<Integer> {
    final CountDownLatch done = new CountDownLatch(1);
    final int last;
    int next;
    int mostAhead;

    Counter(int last) {
      this.last = last;
    }

    @Override
    public void accept(Integer state) {
      assertThat(state).isEqualTo(next++);
      mostAhead = Math.max(mostAhead, store.get() - state);
      if (state == last) {
        done.countDown();
      }
    }

    int awaitMostAhead() throws InterruptedException {
      done.await();
      assertThat(errors).isEmpty();
      return mostAhead;
    }
  }

  @AfterEach
  void stop() {
    single.shutdownNow();
    writers.shutdownNow();
  }

  private static void count(Store<Integer> store, int times) {
    IntStream.range(0, times).forEach(i -> store.update(n -> n + 1));
  }

  private void countOnThreads(ExecutorService pool, int threads, int times) throws Exception {
    List<Future<?>> all = new ArrayList<>();
    IntStream.range(0, threads).forEach(i -> all.add(pool.submit(() -> count(store, times))));
    for (Future<?> each : all) {
      each.get();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void writersCannotOutrunDelivery(boolean onExecutor) throws Exception {
    Counter counter = new Counter(160_000);
    Subscription unused =
        onExecutor ? store.subscribe(n -> n, counter, single) : store.subscribe(n -> n, counter);

    countOnThreads(writers, 8, 20_000);

    assertThat(counter.awaitMostAhead()).isLessThanOrEqualTo(BOUND);
  }

  @Test
  void writerWaitsForABlockedListenerAndGoesOnWithIt() throws Exception {
    Semaphore gate = new Semaphore(0);
    Counter counter = new Counter(5_000);
    store.subscribe(n -> n, counter.andThen(n -> gate.acquireUninterruptibly()), single);
    Future<?> writer = writers.submit(() -> count(store, 5_000));
    while (store.get() < BOUND) {
      Thread.onSpinWait();
    }
    Thread.sleep(50);

    assertThat(store.get()).isEqualTo(BOUND);
    gate.release(5_001);
    writer.get();
    assertThat(counter.awaitMostAhead()).isLessThanOrEqualTo(BOUND);
  }

  @Test
  void writerThatDeliversIsRelievedByOneThatNeverStops() throws Exception {
    AtomicBoolean stop = new AtomicBoolean();
    Thread first = Thread.currentThread();
    CountDownLatch delivering = new CountDownLatch(1);
    store.subscribe(
        n -> n,
        n -> {
          if (n == 1) {
            delivering.countDown();
          }
          // Each call lasts until the other writer is as far ahead as it may be.
          while (n > 0 && store.get() < n + BOUND - 1 && first.equals(Thread.currentThread())) {
            Thread.onSpinWait();
          }
        });
    Future<?> other =
        writers.submit(
            () -> {
              delivering.await();
              while (!stop.get()) {
                store.update(n -> n + 1);
              }
              return null;
            });

    store.update(n -> n + 1);
    stop.set(true);

    other.get();
    assertThat(errors).isEmpty();
  }

  @Test
  void writerOnTheExecutorsThreadDeliversForItself() throws Exception {
    Counter counter = new Counter(50_000);
    Thread own = single.submit(Thread::currentThread).get();
    store.subscribe(
        n -> n, counter.andThen(n -> assertThat(Thread.currentThread()).isSameAs(own)), single);

    countOnThreads(single, 1, 50_000);

    assertThat(counter.awaitMostAhead()).isLessThanOrEqualTo(BOUND);
  }

  @Test
  void writersOnAllThreadsOfAPoolGetThrough() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    Counter counter = new Counter(60_000);
    store.subscribe(n -> n, counter, pool);

    countOnThreads(pool, 3, 20_000);

    assertThat(counter.awaitMostAhead()).isPositive();
    pool.shutdown();
  }

  @Test
  void taskThatSubscribesAndWritesIsNotStuckBehindItself() throws Exception {
    Counter counter = new Counter(5_000);

    single.execute(
        () -> {
          store.subscribe(n -> n, counter, single);
          count(store, 5_000);
        });

    assertThat(counter.awaitMostAhead()).isEqualTo(5_000);
  }

  @Test
  void executorThatNeverRunsEndsInARefusalAndLosesNothing() {
    List<Runnable> tasks = new ArrayList<>();
    AtomicInteger heard = new AtomicInteger();
    store.subscribe(n -> n, n -> heard.incrementAndGet(), tasks::add);

    assertThatThrownBy(() -> count(store, 600_000))
        .hasMessageContainingAll("500000 states", "BackPressureTest.java", "subscribeToLatest");
    tasks.forEach(Runnable::run);
    assertThat(heard).hasValue(store.get() + 1).hasValue(500_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void listenerMayUpdateFarPastTheBound(int trigger) throws Exception {
    Counter counter = new Counter(10_000 + trigger);
    store.subscribe(n -> n, counter.andThen(n -> count(store, n == trigger ? 10_000 : 0)));

    count(store, trigger);

    assertThat(counter.awaitMostAhead()).isEqualTo(9_999);
  }

  @Test
  void listenersOfTwoStoresMayFloodEachOther() throws Exception {
    Store<Integer> other = Store.of(0, errors::add);
    CountDownLatch both = new CountDownLatch(2);
    Semaphore finished = new Semaphore(0);
    for (Store<Integer> own : List.of(store, other)) {
      own.subscribe(
          n -> n > 0,
          started -> {
            if (started) {
              both.countDown();
              while (both.getCount() > 0) {
                Thread.onSpinWait();
              }
              count(own.equals(store) ? other : store, 5_000);
              finished.release();
            }
          },
          writers);
    }

    count(store, 1);
    count(other, 1);
    finished.acquire(2);

    assertThat(List.of(store.get(), other.get())).containsExactly(5_001, 5_001);
    assertThat(errors).isEmpty();
  }

  @Test
  void updateInsideAnUpdateIsRefusedAtOnce() {
    AtomicInteger runs = new AtomicInteger();

    assertThatThrownBy(() -> store.update(n -> store.update(m -> m + runs.incrementAndGet())))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("inside another update");

    assertThat(runs).hasValue(0);
    assertThat(store.update(n -> n + 1)).isEqualTo(1);
  }

  private final class Feeder implements Consumer<Integer> {
    private final int updates;

    Feeder(int updates) {
      this.updates = updates;
    }

    @Override
    public void accept(Integer state) {
      for (int i = 0; i < updates; i++) {
        store.update(n -> n + 1);
      }
    }
  }

  @Test
  void listenerThatFeedsItselfEndsInAnErrorThatNamesIt() {
    Subscription feeding = store.subscribe(n -> n, new Feeder(1));

    assertThat(errors)
        .singleElement()
        .asString()
        .contains("Feeder", "BackPressureTest.java", "250000 states");
    assertThat(store.get()).isEqualTo(250_001);
    feeding.close();
    assertThat(store.update(n -> 0)).isZero();
  }

  @Test
  void soDoesOneThatFeedsItselfTwiceEachTime() {
    store.subscribe(n -> n, new Feeder(2));

    // The first call of the listener makes two updates, and each starts a count of its own.
    assertThat(errors)
        .hasSize(2)
        .allSatisfy(error -> assertThat(error).hasMessageContainingAll("Feeder", "250000 states"));
  }

  @Test
  void deliveriesLeaveTheExecutorToItsOtherTasks() {
    for (boolean skips : List.of(false, true)) {
      Store<Integer> busy = Store.of(0, errors::add);
      Queue<Runnable> tasks = new ArrayDeque<>();
      List<Integer> heard = new ArrayList<>();
      Consumer<Integer> listener = n -> busy.update(m -> heard.add(n) && m < 3 ? m + 1 : m);
      if (skips) {
        busy.subscribeToLatest(n -> n, (before, n) -> listener.accept(n), tasks::add);
      } else {
        busy.subscribe(n -> n, listener, tasks::add);
      }
      List<Integer> afterEachTask = new ArrayList<>();
      while (!tasks.isEmpty()) {
        tasks.remove().run();
        afterEachTask.add(heard.size());
      }

      assertThat(heard).containsExactly(0, 1, 2, 3);
      assertThat(afterEachTask).startsWith(1, 2, 3, 4);
    }
  }

  @Test
  void soDoesOneOnAnExecutor() {
    store.subscribeToLatest(n -> n, (before, n) -> store.update(m -> m + 1), single);
    while (errors.isEmpty()) {
      Thread.onSpinWait();
    }

    assertThat(errors).singleElement().asString().contains("250000 states");
    assertThat(store.get()).isEqualTo(250_000);
  }

  @Test
  void soDoTwoStoresThatFeedEachOther() {
    Store<Integer> other = Store.of(0, errors::add);
    other.subscribe(n -> n, n -> count(store, Integer.signum(n)), single);
    store.subscribe(n -> n, n -> count(other, Integer.signum(n)));

    count(store, 1);
    while (errors.isEmpty()) {
      Thread.onSpinWait();
    }

    assertThat(store.get() + other.get()).isEqualTo(250_001);
  }

  @Test
  void droppedTaskIsSentAgain() throws InterruptedException {
    AtomicBoolean drops = new AtomicBoolean(true);
    List<Integer> heard = new ArrayList<>();
    store.subscribeToLatest(
        n -> n,
        (before, n) -> heard.add(n),
        task -> {
          if (!drops.getAndSet(false)) {
            task.run();
          }
        });

    Thread.sleep(300);
    count(store, 2);

    assertThat(heard).containsExactly(1, 2);
  }

  @Test
  void executorThatRefusesForAWhileGetsEveryStateAfterwards() throws Exception {
    Store<Integer> quiet = Store.of(0, refusal -> {});
    AtomicInteger refusals = new AtomicInteger(BOUND + 10);
    List<Integer> heard = new ArrayList<>();
    quiet.subscribe(
        n -> n,
        heard::add,
        task -> {
          if (refusals.getAndDecrement() > 0) {
            throw new RejectedExecutionException();
          }
          task.run();
        });

    count(quiet, 2_000);

    assertThat(heard).isEqualTo(IntStream.rangeClosed(0, 2_000).boxed().toList());
  }

  @Test
  void listenerMayWaitForATaskThatUpdates() throws Exception {
    Counter counter = new Counter(BOUND + 1);
    store.subscribe(
        n -> n,
        counter.andThen(
            n -> {
              while (n == 0 && store.get() < BOUND) {
                Thread.onSpinWait();
              }
              CompletableFuture.runAsync(() -> count(store, n == 0 ? 1 : 0), writers).join();
            }),
        single);

    count(store, BOUND);

    assertThat(counter.awaitMostAhead()).isEqualTo(BOUND);
  }
}
