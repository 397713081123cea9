package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.incremental.Each;
import dev.pathmemo.memo.Memo;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Results with a part that their caller uses up. */
class SingleUseTest {
  record State(List<String> words, int version) {}

  record Page<T>(String title, T content) {}

  record Feed(Iterator<String> lines, int version) {}

  /** Its fields hold only plain values. */
  static final class Countdown implements Iterator<Integer> {
    private int left;

    Countdown(int left) {
      this.left = left;
    }

    @Override
    public boolean hasNext() {
      return left > 0;
    }

    @Override
    public Integer next() {
      return left--;
    }
  }

  static final class Client {
    StringReader socket = new StringReader("");
  }

  /** How to make a result from the words, and how to count them in it, which uses it up. */
  record Shape<R>(String name, Function<List<String>, R> make, ToLongFunction<R> count) {
    void isMadeForEachCallOf(UnaryOperator<Function<State, Object>> memoizer) {
      AtomicInteger runs = new AtomicInteger();
      Function<State, Object> memoized =
          memoizer.apply(
              state -> {
                runs.incrementAndGet();
                return make.apply(List.copyOf(state.words().stream().toList()));
              });
      for (int call = 1; call <= 3; call++) {
        @SuppressWarnings("unchecked")
        R result = (R) memoized.apply(STATE);
        assertThat(count.applyAsLong(result)).isEqualTo(2);
        assertThat(runs).hasValue(call);
      }
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private static final State STATE = new State(List.of("a", "b"), 0);

  static final List<Shape<?>> SHAPES =
      List.of(
          new Shape<>("record", all -> new Page<>("", all.stream()), p -> p.content().count()),
          new Shape<>("list", all -> List.of(all.iterator()), list -> count(list.get(0))),
          new Shape<>(
              "map",
              all -> Map.of(1, Optional.of(Collections.enumeration(all))),
              map -> count(map.get(1).orElseThrow().asIterator())),
          new Shape<>(
              "future",
              all -> CompletableFuture.completedFuture(all.spliterator()),
              future -> StreamSupport.stream(future.join(), false).count()),
          new Shape<>(
              "reader",
              all -> new Page<>("", new StringReader(String.join("\n", all))),
              page -> new BufferedReader(page.content()).lines().count()),
          new Shape<>("bytes", all -> new ByteArrayInputStream(new byte[2]), in -> in.skip(9)),
          new Shape<>(
              "own iterator",
              all -> new Page<>("", new Countdown(all.size())),
              page -> count(page.content())),
          new Shape<>(
              "reference", all -> new AtomicReference<>(all.stream()), r -> r.get().count()),
          new Shape<>("method reference", all -> counter(all.stream()), LongSupplier::getAsLong),
          new Shape<>(
              "lambda in a lambda",
              all -> new Page<>("", firstOf(List.of(counter(all.stream())))),
              page -> page.content().getAsLong()));

  private static LongSupplier counter(Stream<?> stream) {
    return stream::count;
  }

  private static LongSupplier firstOf(List<LongSupplier> counters) {
    return () -> counters.get(0).getAsLong();
  }

  private static long count(Iterator<?> each) {
    long count = 0;
    for (; each.hasNext(); each.next()) {
      count++;
    }
    return count;
  }

  @ParameterizedTest
  @FieldSource("SHAPES")
  void selectorDoesNotReuseIt(Shape<?> shape) {
    shape.isMadeForEachCallOf(Selectors::memoize);
  }

  @ParameterizedTest
  @FieldSource("SHAPES")
  void norDoTheSelectorsAroundIt(Shape<?> shape) {
    shape.isMadeForEachCallOf(
        function -> {
          Selector<State, Object> inner = Selectors.memoize(function);
          Selector<State, Page<Object>> middle =
              Selectors.memoize(state -> new Page<>("", inner.apply(state)));
          return Selectors.memoize(state -> middle.apply(state).content());
        });
  }

  @ParameterizedTest
  @FieldSource("SHAPES")
  void norDoTheMemoizers(Shape<?> shape) {
    shape.isMadeForEachCallOf(function -> Memo.last(function));
    shape.isMadeForEachCallOf(function -> Memo.keyed(function));
    shape.isMadeForEachCallOf(function -> Memo.weak(function));
  }

  @Test
  void norDoTheTrackedRowsOfAView() {
    Selector<State, List<Countdown>> view =
        Each.of(State::words).map((state, word) -> new Countdown(2)).toList();
    assertThat(view.apply(STATE).stream().map(SingleUseTest::count)).containsExactly(2L, 2L);
    assertThat(view.apply(STATE).stream().map(SingleUseTest::count)).containsExactly(2L, 2L);
    assertThat(view.stats().runs()).isEqualTo(4);
  }

  record Attachment(StringReader text) {}

  @Test
  void rowThatDeclaresAReaderIsMadeAgain() throws IOException {
    Selector<State, List<Attachment>> view =
        Each.of(State::words).map((state, word) -> new Attachment(new StringReader(word))).toList();
    assertThat(view.apply(STATE).get(0).text().read()).isEqualTo('a');
    assertThat(view.apply(STATE).get(0).text().read()).isEqualTo('a');
    assertThat(view.stats().runs()).isEqualTo(4);
  }

  @Test
  void partOfTheStateIsNotTheFunctionsToUseUp() {
    Feed feed = new Feed(List.of("a").iterator(), 0);
    Selector<Feed, Page<Iterator<String>>> page = Selectors.memoize(f -> new Page<>("", f.lines()));
    assertThat(page.apply(feed).content()).isSameAs(feed.lines());
    assertThat(page.apply(new Feed(feed.lines(), 1)).content()).isSameAs(feed.lines());
    assertThat(page.stats().runs()).isEqualTo(1);
  }

  @Test
  void lambdaThatMakesItsStreamAnewIsReused() {
    Selector<State, LongSupplier> counter =
        Selectors.memoize(state -> () -> state.words().stream().filter("a"::equals).count());
    assertThat(counter.apply(STATE).getAsLong() + counter.apply(STATE).getAsLong()).isEqualTo(2);
    assertThat(counter.stats().runs()).isEqualTo(1);
  }

  @Test
  void memoizerKeepsAMutableObjectThatOwnsAReader() {
    Function<String, Client> client = Memo.keyed((String host) -> new Client());
    assertThat(client.apply("a")).isSameAs(client.apply("a"));
  }
}
