package dev.pathmemo.examples.taskboard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathmemo.examples.taskboard.RecordModel.Board;
import dev.pathmemo.selectors.SelectorStats;
import dev.pathmemo.selectors.Verification;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * A property-based test of cache correctness, to copy into your own project.
 *
 * <p>Generate edits, not states: edits share structure as a real store does, which is what makes a
 * selector hit, and jqwik can shrink a failure to the few edits that cause it.
 */
class CacheCorrectnessTest {
  private static final RecordModel MODEL = new RecordModel();

  @Property(tries = 200, seed = "1")
  void viewIsSafeToMemoize(@ForAll("edits") List<Edit> edits) {
    SelectorStats stats =
        Verification.check(board -> RecordModel.openByAssignee(board.tasks()), historyOf(edits));

    Set<Edit.Type> irrelevant =
        Set.of(Edit.Type.MOVE_CURSOR, Edit.Type.SEARCH, Edit.Type.WRITE_NOTES, Edit.Type.RENAME);
    assertThat(stats.misses())
        .isLessThanOrEqualTo(
            1 + edits.stream().filter(edit -> !irrelevant.contains(edit.type())).count());
  }

  @Property(tries = 200, seed = "1")
  void selectorsEqualTheirPlainFunctions(@ForAll("edits") List<Edit> edits) {
    for (Model.View<Board> view : MODEL.views()) {
      Verification.check(view.memoized(), view.plain(), historyOf(edits));
      Verification.check(view.each(), view.plain(), historyOf(edits));
    }
  }

  @Provide
  Arbitrary<List<Edit>> edits() {
    return Combinators.combine(
            Arbitraries.of(Edit.Type.class),
            Arbitraries.integers().between(0, 4),
            Arbitraries.of(Status.class),
            Arbitraries.of("ada", "bo", "1"))
        .as(Edit::new)
        .list()
        .ofMaxSize(20);
  }

  private static List<Board> historyOf(List<Edit> edits) {
    List<Board> history = new ArrayList<>(List.of(MODEL.initial(25)));
    edits.forEach(edit -> history.add(MODEL.apply(history.get(history.size() - 1), edit)));
    return history;
  }
}
