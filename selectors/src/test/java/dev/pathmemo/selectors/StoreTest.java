package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoreTest {
  record State(int count, int clock) {
    State increment() {
      return new State(count + 1, clock);
    }

    State tick() {
      return new State(count, clock + 1);
    }
  }

  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final Store<State> store = Store.of(new State(1000, 0), errors::add);
  private final List<Object> seen = new ArrayList<>();
  private final Deque<Runnable> queue = new ArrayDeque<>();

  private void runQueued() {
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
  }

  @Test
  void deliversTheCurrentValueAndThenOnlyChangesUntilClosed() {
    Probe<State, List<Integer>> count = Probe.of(s -> List.of(s.count()));
    try (Subscription unused = store.subscribe(count, seen::add)) {
      store.update(State::tick);
      assertThat(store.update(State::increment)).isSameAs(store.get());
      store.update(s -> s);
    }
    store.update(State::increment);
    assertThat(seen).containsExactly(List.of(1000), List.of(1001));
    assertThat(count.selector.stats()).isEqualTo(new SelectorStats(0, 1, 2, 1, 2));
  }

  @Test
  void equalPlainValuesAndNullsAreNoChange() {
    store.subscribe(s -> s.count() < 1002 ? null : 5000 + s.count() / 10, seen::add);
    IntStream.range(0, 4).forEach(i -> store.update(State::increment));
    assertThat(seen).containsExactly(null, 5100);
  }

  @Test
  void updateFromAListenerReachesEveryoneInOrder() {
    List<Integer> updater = new ArrayList<>();
    store.subscribe(
        State::count,
        count -> {
          updater.add(count);
          if (count > 1000 && count < 51_000) {
            store.update(State::increment);
          }
        });
    store.subscribe(State::count, seen::add);
    store.update(State::increment);
    assertThat(updater)
        .isEqualTo(seen)
        .isEqualTo(IntStream.rangeClosed(1000, 51_000).boxed().toList());
  }

  @Test
  void updatesFromManyThreadsLoseNothing() throws InterruptedException {
    List<Integer> onExecutor = new ArrayList<>();
    ExecutorService deliveries = Executors.newFixedThreadPool(3);
    ExecutorService updaters = Executors.newFixedThreadPool(4);
    store.subscribe(Selectors.memoize(State::count), seen::add);
    store.subscribe(State::count, onExecutor::add, deliveries);
    IntStream.range(0, 20_000).forEach(i -> updaters.execute(() -> store.update(State::increment)));
    for (ExecutorService pool : List.of(updaters, deliveries)) {
      pool.shutdown();
      assertThat(pool.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
    }
    assertThat(onExecutor)
        .isEqualTo(seen)
        .isEqualTo(IntStream.rangeClosed(1000, 21_000).boxed().toList());
  }

  @Test
  void throwingListenerOrSelectorStarvesNobodyAndGoesOn() {
    List<Integer> quotients = new ArrayList<>();
    store.subscribe(
        State::count,
        count -> {
          throw new AssertionError("listener " + count);
        });
    store.subscribe(s -> 8 / (s.count() - 1001), quotients::add);
    store.subscribe(State::count, seen::add);
    store.update(State::increment);
    store.update(State::increment);
    assertThat(seen).containsExactly(1000, 1001, 1002);
    assertThat(quotients).containsExactly(-8, 8);
    assertThat(errors)
        .extracting(Throwable::getMessage)
        .containsExactly("listener 1000", "listener 1001", "/ by zero", "listener 1002");
  }

  @Test
  void throwingUpdateChangesNothing() {
    State before = store.get();
    assertThatThrownBy(() -> store.update(s -> new State(1 / s.clock(), 0)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(store.get()).isSameAs(before);
  }

  @Test
  void refusingExecutorIsReportedAndLosesNothing() {
    AtomicBoolean refusing = new AtomicBoolean(true);
    store.subscribe(
        State::count,
        seen::add,
        task -> {
          if (refusing.get()) {
            throw new OutOfMemoryError("no thread");
          }
          task.run();
        });
    store.update(State::increment);
    refusing.set(false);
    store.update(State::increment);
    assertThat(seen).containsExactly(1000, 1001, 1002);
    assertThat(errors).hasSize(2).hasOnlyElementsOfType(OutOfMemoryError.class);
  }

  @Test
  void executorThatWasShutDownEndsTheSubscription() {
    ExecutorService stopped = Executors.newSingleThreadExecutor();
    stopped.shutdown();
    store.subscribe(State::count, seen::add, stopped);
    store.update(State::increment);
    assertThat(seen).isEmpty();
    assertThat(errors).singleElement().isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void closingDropsTheBacklogAndKeepsNoLaterState() {
    Subscription subscription = store.subscribe(State::count, seen::add, queue::add);
    runQueued();
    List<WeakReference<State>> states =
        new ArrayList<>(List.of(new WeakReference<>(store.update(State::increment))));
    subscription.close();
    IntStream.range(0, 10)
        .forEach(i -> states.add(new WeakReference<>(store.update(State::increment))));
    assertThat(Heap.survivors(states)).isEqualTo(1);
    runQueued();
    subscription.close();
    assertThat(seen).containsExactly(1000);
  }

  private final class Recorder implements Flow.Subscriber<Object> {
    Flow.Subscription subscription;

    @Override
    public void onSubscribe(Flow.Subscription given) {
      subscription = given;
      given.request(1);
      seen.add("subscribed");
    }

    @Override
    public void onNext(Object item) {
      seen.add(item);
    }

    @Override
    public void onError(Throwable error) {
      seen.add(error.getClass());
    }

    @Override
    public void onComplete() {
      seen.add("completed");
    }
  }

  @Test
  void slowSubscriberGetsOnlyTheLatest() {
    Probe<State, Integer> count = Probe.of(State::count);
    Recorder recorder = new Recorder();
    store.publisher(count, Runnable::run).subscribe(recorder);
    IntStream.range(0, 100).forEach(i -> store.update(State::increment));
    recorder.subscription.request(Long.MAX_VALUE);
    recorder.subscription.request(Long.MAX_VALUE);
    store.update(State::tick);
    store.update(State::increment);
    recorder.subscription.cancel();
    store.update(State::increment);
    assertThat(seen).containsExactly("subscribed", 1000, 1100, 1101);
    assertThat(count.runs()).isEqualTo(3);
  }

  @Test
  void nullSelectionOrBadRequestEndsTheStream() {
    store.publisher(s -> null, Runnable::run).subscribe(new Recorder());
    Recorder recorder = new Recorder();
    store.publisher(State::count, Runnable::run).subscribe(recorder);
    recorder.subscription.request(0);
    recorder.subscription.request(1);
    store.update(State::increment);
    assertThat(seen)
        .containsExactly(
            "subscribed",
            NullPointerException.class,
            "subscribed",
            1000,
            IllegalArgumentException.class);
  }

  @Test
  void listenerCanHaveThePreviousSelection() {
    Store<Integer> numbers = Store.of(1);
    List<String> heard = new ArrayList<>();
    try (Subscription unused =
        numbers.subscribeWithPrevious(
            n -> n / 2, (before, after) -> heard.add(before + " " + after))) {
      for (int i = 0; i < 3; i++) {
        numbers.update(n -> n + 1);
      }
    }
    assertThat(heard).containsExactly("null 0", "0 1", "1 2");
  }

  @Test
  void busyExecutorGetsOnlyTheLatest() {
    Store<Integer> numbers = Store.of(0);
    Deque<Runnable> queue = new ArrayDeque<>();
    List<Integer> selected = new ArrayList<>();
    List<String> heard = new ArrayList<>();
    Subscription subscription =
        numbers.subscribeToLatest(
            n -> selected.add(n) ? List.of(n) : null,
            (before, after) -> heard.add(before + " " + after),
            queue::add);
    queue.remove().run();
    for (int i = 0; i < 100; i++) {
      numbers.update(n -> n + 1);
    }
    assertThat(queue).hasSize(1);
    queue.remove().run();
    numbers.update(n -> n + 1);
    subscription.close();
    queue.forEach(Runnable::run);
    assertThat(heard).containsExactly("null [0]", "[0] [100]");
    assertThat(selected).containsExactly(0, 100);
  }
}
