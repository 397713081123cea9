package dev.pathmemo.tracker.vavr;

import dev.pathmemo.tracker.container.VavrCopies;
import dev.pathmemo.tracker.recording.CollectionNode;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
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
  final @Nullable Object createMirror() {
    node.expectPass();
    @Nullable Object[] elements = new Object[node.size()];
    boolean changed = false;
    int position = 0;
    for (Object element : (Seq<?>) node.original()) {
      Object presented = node.element(position, element);
      changed |= presented != element;
      elements[position++] = presented;
    }
    return changed ? VavrCopies.withElements(node.original(), elements) : node.original();
  }
}
