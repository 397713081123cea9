package dev.pathmemo.tracker.library.vavr;

import static dev.pathmemo.tracker.reflect.Members.methodOf;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.proxy.ForwardingViews.Route;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import io.vavr.Tuple;
import io.vavr.collection.Traversable;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The hand-written part of a view of a Vavr collection. A generated subclass adds the original's
 * interfaces, and sends each method that is not answered here to {@link #copy}, {@link #lazyCopy},
 * {@link #elements} or {@link #whole}.
 */
public abstract class VavrView implements StandIn {
  private static final Route COPY = new Route(methodOf(VavrView.class, "copy"), null, false);
  private static final Route LAZY = new Route(methodOf(VavrView.class, "lazyCopy"), null, false);
  private static final Route WHOLE = new Route(methodOf(VavrView.class, "whole"), null, true);
  private static final Route ELEMENTS =
      new Route(methodOf(VavrView.class, "elements"), Traversable.class, false);

  /** Methods that mean the same on a collection and on its iterator. */
  private static final Set<String> ITERATING =
      Set.of("count", "exists", "find", "foldLeft", "forAll", "forEach", "toJavaList");

  /** Of the methods that take a function, those that may stop early. */
  private static final Pattern STOPPING = Pattern.compile("While|Until|Where|Length|First|Last");

  final CollectionReads reads;
  private @Nullable Object copy;
  private @Nullable Object shell;

  VavrView(CollectionReads reads) {
    this.reads = reads;
  }

  static Route route(Method method) {
    if (ITERATING.contains(method.getName())
        && List.of(Traversable.class.getMethods()).contains(method)) {
      return ELEMENTS;
    }
    boolean takesElements = false;
    for (Class<?> parameter : method.getParameterTypes()) {
      if (parameter.getPackageName().equals("java.util.function")) {
        return STOPPING.matcher(method.getName()).find() ? LAZY : COPY;
      }
      takesElements |=
          parameter == Object.class
              || Iterable.class.isAssignableFrom(parameter)
              || Tuple.class.isAssignableFrom(parameter);
    }
    return takesElements ? WHOLE : LAZY;
  }

  /** Returns a real collection like the original that holds stand-ins, or null if there is none. */
  abstract @Nullable Object createCopy();

  /** The target of methods that visit every element, such as {@code filter} and {@code map}. */
  public final Object copy() {
    // A sequence's elements are quicker reached all at once. A map would have to be built anew.
    return reads.container().form() == Container.Form.LIST ? eagerCopy() : lazyCopy();
  }

  /** The target of methods that may need few elements, such as {@code drop} and {@code last}. */
  public final Object lazyCopy() {
    if (shell == null && reads.isRecording()) {
      shell = reads.container().lookalike(reads);
    }
    return shell != null && reads.isRecording() ? shell : eagerCopy();
  }

  private Object eagerCopy() {
    if (!reads.isRecording()) {
      return reads.original();
    }
    if (copy == null) {
      reads.dependOnStructure();
      Object created = createCopy();
      copy = created == null ? reads.release() : created;
      if (copy != reads.original()) {
        // A method may return its receiver, as filter does when it drops nothing.
        reads.noteCopy(copy);
      }
    }
    return copy;
  }

  /** The target of methods that an iterator has too, and that may stop early. */
  public final Object elements() {
    return iterator();
  }

  /** The target of methods that compare or mix elements with their arguments. */
  public final Object whole() {
    return reads.release();
  }

  public io.vavr.collection.Iterator<?> iterator() {
    return iterate(reads, reads.container().elements(reads.original()), reads::element);
  }

  /** Records one position, and returns what the function gets for it. */
  interface Presenter {
    @Nullable Object present(int position, @Nullable Object element);
  }

  static io.vavr.collection.Iterator<?> iterate(
      CollectionReads reads, Iterator<?> original, Presenter presenter) {
    int size = reads.size();
    return new io.vavr.collection.Iterator<@Nullable Object>() {
      private int position;

      @Override
      public boolean hasNext() {
        return position < size;
      }

      @Override
      public @Nullable Object next() {
        Object element = original.next();
        return presenter.present(position++, element);
      }
    };
  }

  public final int size() {
    return reads.size();
  }

  public final int length() {
    return size();
  }

  public final boolean isEmpty() {
    return reads.isEmpty();
  }

  public final boolean nonEmpty() {
    return !isEmpty();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this || reads.release().equals(StandIn.release(other));
  }

  @Override
  public final int hashCode() {
    return reads.content().hashCode();
  }

  @Override
  public final String toString() {
    return reads.content().toString();
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public final Handle pathmemo$handle() {
    return reads;
  }

  protected final Object writeReplace() {
    return reads.release();
  }
}
