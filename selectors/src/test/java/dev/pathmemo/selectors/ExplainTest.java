package dev.pathmemo.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathmemo.selectors.Explanation.Cause;
import dev.pathmemo.testing.Heap;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  record Task(String title, boolean done) {}

  record Board(List<Task> tasks, Map<String, Task> byOwner, Object extra) {
    static Board of(Task... tasks) {
      return new Board(List.of(tasks), Map.of(), null);
    }
  }

  private static final Task OPEN = new Task("write", false);
  private static final Task DONE = new Task("read", true);
  private static final SelectorOptions NAMED = SelectorOptions.defaults().withName("titles");

  private final Selector<Board, List<String>> titles =
      Selectors.memoize(
          b -> b.tasks().stream().filter(t -> !t.done()).map(Task::title).toList(), NAMED);

  private static <S> Explanation after(Selector<S, ?> selector, S state) {
    Object unused = selector.apply(state);
    return selector.explain();
  }

  @Test
  void tellsTheStoryOfASelector() {
    assertThat(titles.explain()).hasToString("titles has not run");
    assertThat(after(titles, Board.of(OPEN, DONE)).cause()).isEqualTo(Cause.FIRST_CALL);

    Explanation changed =
        after(titles, Board.of(new Task("write", false), new Task("read", false)));
    assertThat(changed.change()).contains(new Explanation.Change("tasks[1].done", "true", "false"));
    assertThat(changed)
        .hasToString(
            "titles last ran for: tasks[1].done: true -> false\n  depends on: tasks.size(), tasks[*].done, tasks[*].title");
    assertThat(after(titles, Board.of(OPEN, new Task("read", false))).reason())
        .isEqualTo(changed.reason());
    assertThat(after(titles, Board.of(OPEN)).reason()).isEqualTo("tasks.size(): 2 -> 1");

    titles.clear();
    assertThat(titles.explain().paths()).isEmpty();
    assertThat(after(titles, Board.of(OPEN)).cause()).isEqualTo(Cause.CLEARED);
    assertThat(titles.stats().misses()).isEqualTo(4);
  }

  @Test
  void namesKeysPresenceAndWhatInnerSelectorsRead() {
    Selector<Board, Boolean> inner = Selectors.memoize(b -> b.byOwner().containsKey("bo"));
    Selector<Board, String> outer =
        Selectors.memoize(
            b ->
                b.byOwner().get("ada").title()
                    + inner.apply(b)
                    + b.tasks().isEmpty()
                    + b.tasks().get(0).done());
    Function<Map<String, Task>, Board> owned = map -> new Board(List.of(DONE), map, null);
    assertThat(after(outer, owned.apply(Map.of("ada", OPEN))).paths())
        .containsExactlyInAnyOrder(
            "byOwner[\"ada\"].title",
            "byOwner.contains(\"bo\")",
            "tasks.isEmpty()",
            "tasks[0].done");
    assertThat(after(outer, owned.apply(Map.of("ada", new Task("x".repeat(61), false)))).reason())
        .isEqualTo("byOwner[\"ada\"].title: \"write\" -> \"" + "x".repeat(60) + "...\"");
    assertThat(
            after(outer, owned.apply(Map.of("ada", new Task("x".repeat(61), false), "bo", DONE)))
                .reason())
        .isEqualTo("byOwner.contains(\"bo\"): false -> true");
  }

  @Test
  void namesThePartsOfEveryKindOfCollection() {
    Selector<Map<Object, TimeUnit>, String> entries =
        Selectors.memoize(
            map -> map.keySet().iterator().next() + "" + map.values().iterator().next());
    assertThat(after(entries, Map.of(1, TimeUnit.DAYS)).paths())
        .containsExactly("input.size()", "input.keySet()[0]", "input[0]");
    assertThat(after(entries, Map.of(2, TimeUnit.DAYS)).reason())
        .isEqualTo("input.keySet()[0]: 1 -> 2");
    assertThat(after(entries, Map.of(2, TimeUnit.HOURS)).reason())
        .isEqualTo("input[0]: DAYS -> HOURS");

    Selector<List<Integer>, Integer> far = Selectors.memoize(list -> list.get(500) + list.get(900));
    assertThat(after(far, Collections.nCopies(1000, 1)).paths()).containsExactly("input[*]");
    assertThat(after(far, Collections.nCopies(1000, 2)).reason()).isEqualTo("input[500]: 1 -> 2");
    assertThatThrownBy(() -> far.apply(Collections.nCopies(900, 2)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(far.explain().reason()).isEqualTo("input.size(): 1000 -> 900");

    Selector<TreeSet<Integer>, Integer> sorted = Selectors.memoize(set -> set.headSet(1).size());
    assertThat(after(sorted, new TreeSet<>(Comparator.reverseOrder())).paths())
        .containsExactly("input.size()", "input.comparator()");
    assertThat(after(sorted, new TreeSet<>()).reason())
        .isEqualTo("input.comparator(): <Collections$ReverseComparator> -> null");
  }

  @Test
  void findsTheChangeInsideSomethingThatWasPrinted() {
    Selector<Board, String> text = Selectors.memoize(Board::toString);
    Function<Object, Board> with = extra -> new Board(List.of(), Map.of(), extra);
    assertThat(after(text, with.apply(Optional.of(Map.of("a", List.of(OPEN))))).paths())
        .containsExactly("input");
    assertThat(
            after(text, with.apply(Optional.of(Map.of("a", List.of(new Task("write", false))))))
                .cause())
        .isEqualTo(Cause.FIRST_CALL);
    assertThat(after(text, with.apply(Optional.of(Map.of("a", List.of(DONE))))).reason())
        .isEqualTo("extra.get()[0][0].done: false -> true");
    assertThat(after(text, with.apply(Optional.of(Map.of("b", List.of(DONE))))).reason())
        .isEqualTo("extra.get().keySet()[0]: \"a\" -> \"b\"");
    assertThat(after(text, with.apply(Optional.of(Map.of("b", List.of(DONE, DONE))))).reason())
        .isEqualTo("extra.get()[0].size(): 1 -> 2");
    assertThat(after(text, with.apply(new int[0])).reason())
        .isEqualTo("extra: <Optional> -> <int[]>");
    assertThat(after(text, with.apply(new int[0])).reason()).isEqualTo("extra was replaced");
  }

  @Test
  void tellsNewArgumentsFromEvictedOnes() {
    for (int size : new int[] {1, 2}) {
      BiSelector<Board, Integer, Integer> f =
          Selectors.memoizeWithArgs(
              (b, n) -> b.tasks().size() + n, SelectorOptions.defaults().withSize(size));
      BiFunction<Board, Integer, String> reason =
          (board, n) -> f.apply(board, n) + " " + f.explain().reason();
      assertThat(reason.apply(Board.of(), 1)).isEqualTo("1 first call");
      assertThat(reason.apply(Board.of(), 2))
          .isEqualTo(size == 1 ? "2 arg1: 1 -> 2" : "2 no entry for these arguments");
      assertThat(reason.apply(Board.of(OPEN), 2)).isEqualTo("3 arg0.tasks.size(): 0 -> 1");
      assertThat(reason.apply(Board.of(OPEN), 1))
          .isEqualTo("2 the entry for these arguments was evicted; raise the size");
    }
  }

  @Test
  void listsEachFallbackWithItsReason() {
    Selector<Board, List<Object>> f =
        Selectors.memoize(b -> List.of(b.tasks().get(0), ((int[]) b.extra())[0]));
    List<Explanation.Fallback> fallbacks =
        after(f, new Board(List.of(OPEN), Map.of(), new int[1])).fallbacks();
    assertThat(fallbacks)
        .extracting(fallback -> fallback.path() + " " + fallback.type())
        .containsExactly("extra int[]", "tasks[0] " + Task.class.getName());
    assertThat(fallbacks.get(0).reason()).contains("cannot be seen", "Keep the same instance");
    assertThat(fallbacks.get(1).reason()).contains("in the result");

    Selector<Board, Supplier<Object>> lazy = Selectors.memoize(b -> b::extra);
    assertThat(after(lazy, Board.of()).toString())
        .contains("by identity: input (", "holds a lambda");
  }

  @Test
  void endlessPathIsCutShort() {
    record Ring(List<Ring> next, int value) {}
    Ring ring = new Ring(new ArrayList<>(), 1);
    ring.next().add(ring);
    Explanation explanation = after(Selectors.memoize(r -> r.next().get(0).value()), ring);
    assertThat(explanation.paths())
        .startsWith("next[0]" + ".next[0]".repeat(10) + ".next...")
        .contains("value");
  }

  @Test
  void pinsNoOldState() {
    Selector<Board, Boolean> f = Selectors.memoize(b -> b.extra() == null);
    List<WeakReference<Object>> old = List.of(new WeakReference<>(callWithNewExtra(f)));
    Explanation explanation = after(f, Board.of());
    assertThat(Heap.survivors(old)).isZero();
    assertThat(explanation.reason())
        .isEqualTo(f.explain().reason())
        .isEqualTo("extra: <Object> -> null");
  }

  private static Object callWithNewExtra(Selector<Board, Boolean> selector) {
    Object extra = new Object();
    assertThat(selector.apply(new Board(List.of(), Map.of(), extra))).isFalse();
    return extra;
  }

  @Test
  void eachRerunIsAFlightRecorderEventWithoutValues(@TempDir Path folder) throws IOException {
    Selector<Board, String> f =
        Selectors.memoize(b -> b.byOwner().get("secret key").title(), NAMED);
    Path file = folder.resolve("events.jfr");
    try (Recording recording = new Recording()) {
      recording.enable("dev.pathmemo.Rerun");
      recording.start();
      for (String title : List.of("secret one", "secret one", "secret two")) {
        assertThat(
                f.apply(new Board(List.of(), Map.of("secret key", new Task(title, false)), null)))
            .isEqualTo(title);
      }
      recording.dump(file);
    }
    List<RecordedEvent> events = RecordingFile.readAllEvents(file);
    assertThat(events)
        .extracting(
            e ->
                Stream.of("selector", "cause", "changedPath", "paths")
                    .map(e::getString)
                    .collect(Collectors.joining("|")))
        .containsExactly(
            "titles|FIRST_CALL||byOwner[*].title",
            "titles|CHANGE|byOwner[*].title|byOwner[*].title");
    assertThat(events.toString()).doesNotContain("secret");
  }
}
