package dev.pathmemo.tracker.vavr;

import dev.pathmemo.tracker.recording.CollectionNode;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hand-written part of a view of a Vavr sequence. */
public abstract class SeqView extends VavrView {
  protected SeqView(CollectionNode node) {
    super(node);
  }

  public final @Nullable Object get(int index) {
    return node.get(index);
  }

  public final @Nullable Object head() {
    return isEmpty() ? ((Seq<?>) node.original()).head() : get(0);
  }

  public final Option<?> headOption() {
    return isEmpty() ? Option.none() : Option.some(get(0));
  }

  public final boolean contains(@Nullable Object element) {
    return node.contains(element);
  }

  @Override
  final Object createMirror() {
    node.expectPass();
    Presenter presenter = new Presenter();
    Seq<?> original = (Seq<?>) node.original();
    // A queue maps its two halves in opposite directions. The other sequences go front to back.
    Seq<?> mirror =
        original instanceof Queue<?>
            ? original.iterator().map(presenter).toQueue()
            : original.map(presenter);
    return presenter.changed ? mirror : original;
  }

  /** Presents the elements in order, and notes whether any of them needed a stand-in. */
  private final class Presenter implements Function<@Nullable Object, @Nullable Object> {
    private int position;
    private boolean changed;

    @Override
    public @Nullable Object apply(@Nullable Object element) {
      Object presented = node.element(position++, element);
      changed |= presented != element;
      return presented;
    }
  }
}
