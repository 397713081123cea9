package dev.pathmemo.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.testing.Heap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeakTest {
  private record View(Object state) {}

  private record Stamped(String value, int time) {}

  private final Runs runs = new Runs();
  private final Object o = new Object();
  private final Object p = new Object();

  @Test
  void keysOnEveryArgumentAndItsPosition() {
    MemoFunction<List<Object>, String> text = Memo.weakWithArgList(all -> runs.of(all.toString()));
    Function<List<Object>, ?> check = all -> assertThat(text.apply(all)).isEqualTo(all.toString());
    assertThat(
            runs.afterEach(
                check,
                List.of(o, 1),
                List.of(o, 2),
                List.of(o, 1),
                List.of(p, 1),
                List.of(o, 2),
                List.of(1, o),
                List.of(o, 1, 2),
                List.of(o),
                List.of(),
                List.of()))
        .containsExactly(1, 2, 2, 3, 3, 4, 5, 6, 7, 7);
  }

  @Test
  void anOptionalCountsAsItsContent() {
    MemoFunction<Object, String> text = Memo.weak(x -> runs.of("" + x));
    assertThat(
            runs.afterEach(
                text,
                Optional.of(o),
                Optional.of(o),
                o,
                Optional.of(p),
                Optional.empty(),
                null,
                Optional.of(1),
                1))
        .containsExactly(1, 1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void limitEvictsTheLeastRecentlyUsedValues() {
    MemoBiFunction<Object, Integer, Integer> second =
        Memo.weakWithArgs((x, n) -> runs.of(n), WeakOptions.defaults().withLimit(2));
    assertThat(
            runs.afterEach(
                n -> assertThat(second.apply(o, n)).isEqualTo(n), 1, 2, 1, 3, 1, 3, 3, 4, 3, 1))
        .containsExactly(1, 2, 2, 3, 3, 3, 3, 4, 4, 5);
  }

  @Test
  void resultsThatReferToTheirKeyDoNotPinIt() {
    MemoFunction<Object, List<View>> views = Memo.weak(state -> runs.of(List.of(new View(state))));
    List<View> held = views.apply(o);
    List<WeakReference<Object>> states = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      states.add(new WeakReference<>(views.apply(new Object()).get(0).state()));
    }
    assertThat(Heap.survivors(states)).isLessThanOrEqualTo(1);
    assertThat(views.apply(o)).isSameAs(held);
    assertThat(runs.count()).isEqualTo(10_001);
  }

  @Test
  void aLiveKeyKeepsABoundedNumberOfResults() {
    MemoBiFunction<Object, Integer, Object> page = Memo.weakWithArgs((state, n) -> new Object());
    List<WeakReference<Object>> pages =
        IntStream.range(0, 10_000).mapToObj(n -> new WeakReference<>(page.apply(o, n))).toList();
    assertThat(Heap.survivors(pages)).isEqualTo(1024);
    assertThat(page.apply(o, 9_999)).isSameAs(pages.get(9_999).get());
  }

  @Test
  void partitionsKeepTheirEntries() {
    AtomicReference<Object> tenant = new AtomicReference<>();
    MemoFunction<Integer, String> name =
        Memo.weak(
            n -> runs.of(tenant.get() + "/" + n),
            WeakOptions.defaults().withPartition(tenant::get));
    Function<Object, ?> visit =
        next -> {
          tenant.set(next);
          return assertThat(name.apply(1)).isEqualTo(next + "/1");
        };
    assertThat(runs.afterEach(visit, o, p, o, List.of(o, "x"), List.of(o, "x")))
        .containsExactly(1, 2, 2, 3, 3);
  }

  @Test
  void aSerializerCanExpireResults() {
    AtomicInteger time = new AtomicInteger();
    WeakOptions options =
        WeakOptions.defaults()
            .withSerializer(
                (String value) -> new Stamped(value, time.get()),
                stored ->
                    time.get() - stored.time() < 2
                        ? Optional.of(stored.value() + " again")
                        : Optional.empty());
    MemoFunction<Object, String> read = Memo.weak(x -> runs.of("at " + time), options);
    List<String> results = new ArrayList<>();
    for (; time.get() < 4; time.incrementAndGet()) {
      results.add(read.apply(o));
    }
    assertThat(results).containsExactly("at 0", "at 0 again", "at 2", "at 2 again");
    assertThat(runs.count()).isEqualTo(2);
  }

  @Test
  void chosenArgumentsCountByEquals() {
    MemoBiFunction<Object, List<Integer>, Integer> size =
        Memo.weakWithArgs(
            (x, list) -> runs.of(list.size()), WeakOptions.defaults().withArgumentsByEquals(1));
    assertThat(runs.afterEach(list -> size.apply(o, list), List.of(1), List.of(1), List.of(2)))
        .containsExactly(1, 1, 2);
    assertThatThrownBy(() -> Memo.weak(x -> x, WeakOptions.defaults().withArgumentsByEquals(1)))
        .hasMessageContaining("0 to 0");
  }

  @Test
  void storageIsFilledByHandAndOutlastsAReset() {
    WeakStorage<String> storage = WeakStorage.create(1);
    storage.put(List.of(o, 1), "one");
    storage.put(List.of(o, 2), "two");
    Memo.reset();
    assertThat(storage.get(List.of(o, 2))).contains("two");
    assertThat(storage.get(List.of(o, 1))).isEmpty();
    assertThat(storage.get(List.of(p, 2))).isEmpty();
  }
}
