package dev.pathmemo.tracker.vavr;

import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.recording.Imitation;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The hand-written part of a view of a Vavr collection. A generated subclass adds the original's
 * interfaces, and sends each method that is not answered here to {@link #mirror}, {@link #elements}
 * or {@link #whole}.
 */
public abstract class VavrView implements StandIn, Imitation {
  final CollectionNode node;
  private @Nullable Object mirror;

  VavrView(CollectionNode node) {
    this.node = node;
  }

  /** Returns a real collection like the original that holds stand-ins, or null if there is none. */
  abstract @Nullable Object createMirror();

  /** The target of methods that visit every element, such as {@code filter} and {@code map}. */
  public final Object mirror() {
    if (!node.isRecording()) {
      return node.original();
    }
    if (mirror == null) {
      node.dependOnStructure();
      Object created = createMirror();
      mirror = created == null ? node.release() : created;
      if (mirror != node.original()) {
        // A method may return its receiver, as filter does when it drops nothing.
        node.recording().noteCopy(mirror, node);
      }
    }
    return mirror;
  }

  /** The target of methods that an iterator has too, and that may stop early. */
  public final Object elements() {
    return iterator();
  }

  /** The target of methods that compare or mix elements with their arguments. */
  public final Object whole() {
    return node.release();
  }

  public io.vavr.collection.Iterator<?> iterator() {
    int size = node.size();
    Iterator<?> original = node.container().elements(node.original());
    return new io.vavr.collection.Iterator<@Nullable Object>() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < size;
      }

      @Override
      public @Nullable Object next() {
        Object element = original.next();
        return node.element(position++, element);
      }
    };
  }

  public final int size() {
    return node.size();
  }

  public final int length() {
    return size();
  }

  public final boolean isEmpty() {
    return node.isEmpty();
  }

  public final boolean nonEmpty() {
    return !isEmpty();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this || node.release().equals(StandIn.release(other));
  }

  @Override
  public final int hashCode() {
    return node.content().hashCode();
  }

  @Override
  public final String toString() {
    return node.content().toString();
  }

  @Override
  public final CollectionNode node() {
    return node;
  }

  @Override
  public final Object standIn() {
    return this;
  }

  @Override
  public final boolean invitesClassTests() {
    return true;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public final Handle pathmemo$handle() {
    return node;
  }

  protected final Object writeReplace() {
    return node.release();
  }
}
