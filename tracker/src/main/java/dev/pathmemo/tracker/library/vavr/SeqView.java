package dev.pathmemo.tracker.library.vavr;

import dev.pathmemo.tracker.library.api.CollectionReads;
import io.vavr.collection.Queue;
import io.vavr.collection.Seq;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.Iterator;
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

  public final Object take(int count) {
    Seq<?> original = (Seq<?>) reads.original();
    if (original instanceof Vector<?> || original instanceof Queue<?> || count >= size()) {
      return ((Seq<?>) lazyCopy()).take(count);
    }
    int[] position = {0};
    return original.take(count).map(element -> reads.element(position[0]++, element));
  }

  public final boolean contains(@Nullable Object element) {
    return reads.contains(element);
  }

  @Override
  final Object createCopy() {
    Seq<?> original = (Seq<?>) reads.original();
    @Nullable Object[] all = reads.container().toArray(original);
    if (!reads.presentAll(all)) {
      return original;
    }
    if (original instanceof Vector<?>) {
      return Vector.of(all);
    }
    // A queue maps its two halves in opposite directions. The other sequences go front to back.
    Iterator<@Nullable Object> each = Arrays.asList(all).iterator();
    return original instanceof Queue<?> ? Queue.of(all) : original.map(element -> each.next());
  }
}
