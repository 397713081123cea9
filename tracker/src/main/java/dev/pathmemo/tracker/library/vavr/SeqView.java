package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The hand-written part of a view of a Vavr sequence. */
public abstract class SeqView extends VavrView {
  protected SeqView(CollectionReads reads) {
    super(reads);
  }

  public final @Nullable Object get(int index) {
    return reads.get(index);
  }

  public final @Nullable Object head() {
    return isEmpty() ? ((Seq<?>) reads.original()).head() : get(0);
  }

  public final Option<?> headOption() {
    return isEmpty() ? Option.none() : Option.some(get(0));
  }

  public final boolean contains(@Nullable Object element) {
    return reads.contains(element);
  }

  @Override
  final Object createCopy() {
    reads.expectPass();
    Presenter presenter = new Presenter();
    Seq<?> original = (Seq<?>) reads.original();
    // A queue maps its two halves in opposite directions. The other sequences go front to back.
    Seq<?> copy =
        original instanceof Queue<?>
            ? original.iterator().map(presenter).toQueue()
            : original.map(presenter);
    return presenter.changed ? copy : original;
  }

  /** Presents the elements in order, and notes whether any of them needed a stand-in. */
  private final class Presenter implements Function<@Nullable Object, @Nullable Object> {
    private int position;
    private boolean changed;

    @Override
    public @Nullable Object apply(@Nullable Object element) {
      Object presented = reads.element(position++, element);
      changed |= presented != element;
      return presented;
    }
  }
}
