package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.pathmemo.tracker.Tracking;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("threads")
@Timeout(120)
class ThreadsTest {
  record Task(int id, int left, int right) {}

  record State(List<Task> tasks, Task first) {
    static State of(int left, int right) {
      return new State(
          IntStream.range(0, 200).mapToObj(id -> new Task(id, left, right)).toList(),
          new Task(-1, left, right));
    }
  }

  private final ExecutorService pool = Executors.newFixedThreadPool(4);

  @AfterEach
  void stop() {
    pool.shutdownNow();
  }

  /** The owner reads one field, so that a lost read of the other is not covered by identity. */
  private static void assertSeesHelper(Function<Supplier<Integer>, Integer> onOtherThread) {
    Selector<State, Integer> inner = Selectors.memoize(s -> s.first().left());
    Selector<List<Task>, Integer> ofList =
        Selectors.memoize(list -> list.stream().mapToInt(Task::left).sum());
    List<Function<State, Supplier<Integer>>> jobs =
        List.of(
            s -> s.first()::left,
            s -> () -> s.first().left(),
            s -> () -> inner.apply(s),
            s -> {
              List<Task> built = new ArrayList<>(State.of(0, 0).tasks());
              built.add(s.first());
              return () -> ofList.apply(built);
            });
    for (Function<State, Supplier<Integer>> job : jobs) {
      Probe<State, Integer> f = Probe.of(s -> s.first().id() + onOtherThread.apply(job.apply(s)));
      // Warm, so that the inner selectors hit on the other thread and read nothing there.
      assertThat(job.apply(State.of(1, 0)).get()).isEqualTo(1);
      assertThat(f.runsAfter(State.of(1, 0), State.of(2, 0))).containsExactly(1, 2);
    }
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void joinedFutureLosesNoRead() {
    assertSeesHelper(job -> CompletableFuture.supplyAsync(job, pool).join());
  }

  @Test
  void futureThatIsPolledLosesNoRead() {
    assertSeesHelper(
        job -> {
          Future<Integer> future = pool.submit(job::get);
          while (!future.isDone()) {
            Thread.onSpinWait();
          }
          return await(future);
        });
  }

  @Test
  void startedThreadLosesNoRead() {
    assertSeesHelper(
        job -> {
          FutureTask<Integer> task = new FutureTask<>(job::get);
          new Thread(task).start();
          return await(task);
        });
  }

  @Test
  void virtualThreadLosesNoRead() throws ReflectiveOperationException {
    Assumptions.assumeTrue(Runtime.version().feature() >= 21, "needs virtual threads");
    ExecutorService virtual =
        (ExecutorService) Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null);
    await(virtual.submit(() -> assertSeesHelper(job -> await(virtual.submit(job::get)))));
  }

  @Test
  void parallelStreamLosesNoRead() {
    List<Function<State, List<Task>>> sources =
        List.of(State::tasks, s -> new ArrayList<>(s.tasks()));
    for (Function<State, List<Task>> source : sources) {
      Probe<State, Integer> f =
          Probe.of(
              s ->
                  s.tasks().stream().mapToInt(Task::id).sum()
                      + source.apply(s).parallelStream().mapToInt(Task::left).sum());
      State base = State.of(0, 0);
      for (int changed = 0; changed < 200; changed += 10) {
        List<Task> tasks = new ArrayList<>(base.tasks());
        tasks.set(changed, new Task(changed, 1, 0));
        assertThat(f.apply(new State(new ArrayList<>(base.tasks()), null))).isEqualTo(19_900);
        assertThat(f.apply(new State(tasks, null))).isEqualTo(19_901);
      }
      assertThat(f.runs()).isEqualTo(40);
    }
  }

  @Test
  void poolThreadThatRunsAnotherSelectorsTaskWhileItWaitsLosesNoRead() {
    ForkJoinPool single = new ForkJoinPool(1);
    AtomicReference<ForkJoinTask<Integer>> handedOver = new AtomicReference<>();
    // Stands for a join that steals: it runs a task of the other selector inside its own run.
    Semaphore mayReturn = new Semaphore(0);
    Selector<State, Integer> thief =
        Selectors.memoize(
            s -> {
              int sum = s.first().id() + handedOver.get().invoke();
              mayReturn.acquireUninterruptibly();
              return sum;
            });
    AtomicReference<State> current = new AtomicReference<>();
    Probe<State, Integer> victim =
        Probe.of(
            s -> {
              Task first = s.first();
              handedOver.set(ForkJoinTask.adapt(first::left));
              single.execute(() -> assertThat(thief.apply(current.get())).isNotNegative());
              while (!handedOver.get().isDone()) {
                Thread.onSpinWait();
              }

              return first.id() + handedOver.get().join();
            });
    for (int left = 1; left <= 2; left++) {
      current.set(State.of(left, 0));
      assertThat(victim.apply(current.get())).isEqualTo(left - 1);
      mayReturn.release();
    }
    assertThat(victim.runs()).isEqualTo(2);
    single.shutdown();
  }

  @Test
  void explanationNamesTheHandOff() {
    Probe<State, Integer> f = Probe.of(s -> s.first().id() + await(pool.submit(s.first()::left)));

    assertThat(f.runsAfter(State.of(1, 0), State.of(1, 1))).containsExactly(1, 2);
    assertThat(f.selector.explain().fallbacks())
        .singleElement()
        .asString()
        .contains("ExecutorService.submit at ThreadsTest.java:", "inner selector");
  }

  @Test
  void handOffInAnInnerSelectorCostsTheOuterOnlyThatPart() {
    Selector<List<Task>, Integer> sum =
        Selectors.memoize(tasks -> tasks.parallelStream().mapToInt(Task::left).sum());
    Probe<State, Integer> f = Probe.of(s -> sum.apply(s.tasks()) + s.first().id());
    State state = State.of(1, 0);

    assertThat(f.runsAfter(state, new State(state.tasks(), new Task(-1, 5, 5)), State.of(2, 0)))
        .containsExactly(1, 1, 2);
  }

  @Test
  void handOffThatCarriesNoStateCostsNoPrecision() {
    BlockingQueue<Object> log = new LinkedBlockingQueue<>();
    Cache<Integer, String> names = CacheBuilder.newBuilder().maximumSize(9).build();
    names.put(1, "one");
    List<Consumer<State>> asides =
        List.of(
            s -> log.add("left is " + s.first().left()),
            s -> Tracking.ignoringReads(() -> log.add(s)),
            s -> names.getIfPresent(s.first().left()));
    for (Consumer<State> aside : asides) {
      Probe<State, Integer> f =
          Probe.of(
              s -> {
                aside.accept(s);
                return s.first().left();
              });

      assertThat(f.runsAfter(State.of(1, 0), State.of(1, 1), State.of(2, 1)))
          .containsExactly(1, 1, 2);
    }
  }

  /** Waking a virtual thread and joining a future both make tasks for a pool. */
  @Test
  void runsThatWakeAndAwaitOtherThreadsKeepTheirPrecision() throws Exception {
    boolean hasVirtual = Runtime.version().feature() >= 21;
    ExecutorService threads =
        hasVirtual
            ? (ExecutorService)
                Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
            : Executors.newCachedThreadPool();
    // More than there are slots for runs, so that some must share one.
    int count = hasVirtual ? 20_000 : 100;
    State shared = new State(List.of(), new Task(0, 7, 0));
    CountDownLatch allInside = new CountDownLatch(count);
    CompletableFuture<Void> gate = new CompletableFuture<>();
    Future<Integer> bystander =
        threads.submit(
            () -> {
              allInside.await();
              int right = shared.first().right();
              gate.complete(null);
              return right;
            });
    Callable<List<Integer>> caller =
        () ->
            Probe.<State, Integer>of(
                    s -> {
                      Task first = s.first();
                      allInside.countDown();
                      gate.join();
                      return first.id() + first.left();
                    })
                .runsAfter(
                    shared,
                    new State(List.of(), new Task(0, 7, 1)),
                    new State(List.of(), new Task(0, 8, 1)));

    assertThat(
            threads.invokeAll(Collections.nCopies(count, caller)).stream()
                .map(ThreadsTest::await)
                .distinct())
        .containsExactly(List.of(1, 1, 2));
    assertThat(await(bystander)).isZero();
    threads.shutdown();
  }

  @Test
  void otherThreadGetsNoView() {
    State state = State.of(0, 0);
    Probe<State, Boolean> f =
        Probe.of(
            s -> s.tasks().isEmpty() || await(pool.submit(() -> state.tasks() instanceof StandIn)));
    assertThat(f.apply(state)).isFalse();
  }

  @Test
  void busyReaderOfTheSameStateKeepsTheHitRate() {
    AtomicReference<State> current = new AtomicReference<>(State.of(0, 0));
    Future<?> reader =
        pool.submit(
            () -> {
              while (!Thread.interrupted()) {
                assertThat(current.get().tasks()).isNotInstanceOf(StandIn.class);
                assertThat(current.get().tasks().stream().mapToInt(Task::right).sum())
                    .isNotNegative();
              }
            });
    Probe<State, Integer> f = Probe.of(s -> s.tasks().stream().mapToInt(Task::left).sum());
    for (int step = 0; step < 2000; step++) {
      current.set(State.of(step / 200, step));
      assertThat(f.apply(current.get())).isEqualTo(step / 200 * 200);
    }
    assertThat(reader).isNotDone();
    assertThat(f.runs()).isEqualTo(10);
  }

  @Test
  void differentSelectorsOnOneStateAtOnceKeepTheirHitRates() {
    List<State> states =
        IntStream.range(0, 2000).mapToObj(step -> State.of(step / 200, step)).toList();
    Probe<State, Integer> seldom = Probe.of(s -> s.tasks().stream().mapToInt(Task::left).sum());
    Probe<State, Integer> always = Probe.of(s -> s.tasks().stream().mapToInt(Task::right).sum());
    CyclicBarrier together = new CyclicBarrier(2);
    BiFunction<Probe<State, Integer>, ToIntFunction<Task>, Callable<Void>> follow =
        (selector, field) ->
            () -> {
              for (State state : states) {
                int expected = 200 * field.applyAsInt(state.first());
                together.await();
                assertThat(selector.apply(state)).isEqualTo(expected);
              }
              return null;
            };
    List.of(
            pool.submit(follow.apply(seldom, Task::left)),
            pool.submit(follow.apply(always, Task::right)))
        .forEach(ThreadsTest::await);
    assertThat(always.runs()).isEqualTo(2000);
    assertThat(seldom.runs()).isEqualTo(10);
  }

  @Test
  void manyThreadsOnOneSelectorGetRightValuesAndExactCounts() throws InterruptedException {
    for (int size : new int[] {1, 3}) {
      Probe<State, Integer> f =
          Probe.of(s -> s.first().left(), SelectorOptions.defaults().withSize(size));
      List<State> shared = IntStream.range(0, 5).mapToObj(n -> State.of(n, 0)).toList();
      ExecutorService many = Executors.newFixedThreadPool(12);
      Callable<Void> caller =
          () -> {
            for (int i = 0; i < 5000; i++) {
              State state =
                  i % 2 == 0 ? shared.get(i % 5) : new State(List.of(), new Task(0, i % 5, i));
              assertThat(f.apply(state)).isEqualTo(i % 5);
            }
            return null;
          };
      many.invokeAll(Collections.nCopies(12, caller)).forEach(ThreadsTest::await);
      many.shutdown();
      assertThat(f.selector.stats().calls()).isEqualTo(60_000);
      assertThat(f.selector.stats().misses()).isEqualTo(f.runs());
    }
  }

  @Test
  void twoSelectorsEnteredInOppositeOrderBothFinish() {
    CyclicBarrier bothInside = new CyclicBarrier(2);
    List<Selector<Integer, String>> both = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      int own = i;
      both.add(
          Selectors.memoize(
              depth ->
                  depth == 0
                      ? "end"
                      : await(pool.submit(() -> bothInside.await() * 0 + own))
                          + both.get(1 - own).apply(0),
              SelectorOptions.defaults().withSize(2)));
    }
    List<Future<String>> results =
        both.stream().map(selector -> pool.submit(() -> selector.apply(1))).toList();
    assertThat(results.stream().map(ThreadsTest::await)).containsExactly("0end", "1end");
    assertThat(both).allMatch(selector -> selector.stats().misses() == 2);
  }
}
