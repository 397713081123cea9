package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The order among subscribers that have no executor. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StoreOrderTest {
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private final Store<Integer> store = Store.of(0, errors::add);
  private final List<String> heard = new ArrayList<>();
  private final AtomicInteger runs = new AtomicInteger();

  private Subscription listen(String name, IntConsumer reaction) {
    return store.subscribe(
        state -> {
          runs.incrementAndGet();
          return state;
        },
        state -> {
          heard.add(name + state);
          reaction.accept(state);
        });
  }

  private Subscription listen(String name) {
    return listen(name, state -> {});
  }

  private static IntConsumer at(int trigger, Runnable action) {
    return state -> {
      if (state == trigger) {
        action.run();
      }
    };
  }

  private void increment() {
    store.update(state -> state + 1);
  }

  private static CompletableFuture<Void> onAnotherThread(Runnable action) {
    return CompletableFuture.runAsync(action, task -> new Thread(task).start());
  }

  private void assertHeard(String calls) {
    assertThat(heard).containsExactly(calls.split(" "));
    assertThat(runs).hasValue(heard.size());
  }

  @AfterEach
  void nothingThrew() {
    assertThat(errors).isEmpty();
  }

  @Test
  void parentClosesAChildBeforeItSeesTheStateWithoutItsItem() {
    Store<Map<String, String>> items = Store.of(Map.of("a", "new"), errors::add);
    Map<String, Subscription> children = new HashMap<>();
    items.subscribe(
        all -> all,
        all -> {
          if (all.isEmpty()) {
            children.remove("a").close();
          } else if (all.get("a").equals("done")) {
            items.update(unused -> Map.of());
          } else {
            children.put(
                "a",
                items.subscribe(
                    state -> runs.incrementAndGet() + state.get("a").trim(), heard::add));
          }
        });
    items.update(unused -> Map.of("a", "done"));
    assertThat(children).isEmpty();
    assertHeard("1new 2done");
  }

  @Test
  void updateFromAListenerWaitsForTheRoundToEnd() {
    listen("a");
    listen("b", at(1, this::increment));
    listen("c");
    increment();
    assertHeard("a0 b0 c0 a1 b1 c1 a2 b2 c2");
  }

  @Test
  void updateFromAFirstCallWaitsForItsEnd() {
    listen("a");
    listen(
        "b",
        at(
            0,
            () -> {
              increment();
              listen("c");
              assertHeard("a0 b0");
            }));
    assertHeard("a0 b0 a1 b1 c1");
  }

  @Test
  void subscriberMadeByAListenerWaitsForItsTurn() {
    listen("a", at(1, () -> listen("c")).andThen(at(1, this::increment)));
    listen("b", at(1, () -> listen("d")));
    increment();
    assertHeard("a0 b0 a1 b1 c1 a2 b2 c2 d2");
  }

  @Test
  void subscriberWhoseTurnItIsHearsAtOnce() {
    listen("a", at(1, () -> listen("b")).andThen(at(1, () -> assertHeard("a0 a1 b1"))));
    increment();
    assertHeard("a0 a1 b1");
  }

  @Test
  void closingDuringARoundSkipsNobodyElse() {
    List<Subscription> closed = new ArrayList<>();
    closed.add(listen("a"));
    closed.add(listen("b", at(1, () -> closed.forEach(Subscription::close))));
    listen("c");
    closed.add(listen("d"));
    listen("e");
    increment();
    increment();
    closed.forEach(Subscription::close);
    assertHeard("a0 b0 c0 d0 e0 a1 b1 c1 e1 c2 e2");
  }

  @Test
  void busyListenerMakesNoOtherThreadWait() {
    Runnable outsider =
        () -> {
          increment();
          listen("c");
          increment();
        };
    listen("a", at(1, () -> onAnotherThread(outsider).join()));
    listen("b");
    increment();
    // Only the first call of a subscriber from outside comes out of turn.
    assertHeard("a0 b0 a1 c2 b1 a2 b2 a3 b3 c3");
  }

  @Test
  void updateOnAnotherThreadDoesNotOverlapAFirstCall() {
    listen("a");
    listen(
        "b",
        at(0, () -> onAnotherThread(this::increment).join())
            .andThen(at(0, () -> assertHeard("a0 b0"))));
    assertHeard("a0 b0 a1 b1");
  }

  @Test
  void updatesFromSeveralThreadsMakeWholeRounds() {
    Stream.of("a", "b", "c").forEach(this::listen);
    Runnable updater =
        () -> {
          for (int i = 0; i < 2000; i++) {
            increment();
            store.subscribe(state -> state, state -> {}).close();
          }
        };
    Stream.generate(() -> onAnotherThread(updater))
        .limit(4)
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(heard)
        .isEqualTo(
            IntStream.rangeClosed(0, 8000)
                .boxed()
                .flatMap(state -> Stream.of("a" + state, "b" + state, "c" + state))
                .toList());
    assertThat(runs).hasValue(3 * 8001);
  }
}
