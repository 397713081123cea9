package dev.pathmemo.tracker.usage;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.library.api.Container;
import dev.pathmemo.tracker.reflect.ExactValues;
import dev.pathmemo.tracker.reflect.Values;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The usage of an object that was passed to an inner selector. If what that selector read has
 * changed, it is called again, and the outer run stands as long as the result is the same.
 */
public final class CallUsage extends Usage {
  /** An inner selector, with any other arguments fixed. Equal ones give the same results. */
  public interface Callee {
    Answer call(Object argument);
  }

  /** A result, and how the call used the object. */
  public record Answer(@Nullable Object result, Usage usage) {}

  /**
   * A usage that is known to hold for one object. That is weak, as it may be the key of a weak
   * cache.
   */
  private record Witness(WeakReference<Object> object, Usage usage) {
    boolean holdsFor(Object other) {
      Object alive = object.get();
      return alive != null && Comparison.findWithoutCalls(usage, alive, other) == null;
    }
  }

  /** Its place among the calls of its run. */
  final int order;

  private final Callee callee;
  private final Answer first;

  /** Null until a call has been repeated. Till then, the first usage holds for every baseline. */
  private volatile @Nullable Witness latest;

  public CallUsage(int order, Callee callee, Answer first) {
    this.order = order;
    this.callee = callee;
    this.first = first;
  }

  /**
   * In the usage of a call further in, it is as strict as what was read: its guards cannot be
   * ordered with ours.
   */
  @Override
  @Nullable Difference compare(Object before, Object after, Comparison comparison) {
    if (latest == null) {
      return comparison.nested(first.usage, before, after);
    }
    Difference inside = compareReads(before, after);
    return inside == null ? null : comparison.within(inside);
  }

  /** Compares what the callee read, with no call. */
  @Nullable Difference compareReads(Object before, Object after) {
    Witness known = latest;
    if (known == null) {
      return Comparison.findWithoutCalls(first.usage, before, after);
    }
    Object witness = known.object.get();
    Difference found =
        witness == null
            ? new Difference(List.of(), before, after)
            : Comparison.findWithoutCalls(known.usage, witness, after);
    if (found == null && witness != after) {
      latest = new Witness(new WeakReference<>(after), known.usage);
    }
    return found;
  }

  boolean wasRepeatedOnOneLike(Object argument) {
    Witness known = latest;
    return known != null && known.holdsFor(argument);
  }

  /** If the callee throws, the outer function must meet that itself. */
  boolean givesTheSameFor(Object argument, @Nullable ExactValues exact) {
    Answer answer;
    try {
      answer = callee.call(argument);
    } catch (Throwable e) {
      return false;
    }
    if (!Comparison.same(first.result, answer.result, exact)) {
      return false;
    }
    latest = new Witness(new WeakReference<>(argument), answer.usage);
    return true;
  }

  /** The outer function may have tested the class. No view shows a collection's. */
  @Override
  boolean accepts(Class<?> before, Class<?> after) {
    Container first = before == after ? null : Libraries.container(before);
    Container second = first == null ? null : Libraries.container(after);
    return before == after || (first != null && second != null && first.isSameFamily(second));
  }

  @Override
  boolean isOwn(Usage part) {
    return false;
  }

  @Override
  public void forEachPart(Object value, PartVisitor visitor) {
    visitor.visit(null, usageOf(value), value);
  }

  @Override
  public boolean readsLike(Usage other) {
    return other instanceof CallUsage that && order == that.order && repeats(that);
  }

  /** Whether it is the same call as another, with the same answer. */
  public boolean repeats(Usage other) {
    return other instanceof CallUsage that
        && callee.equals(that.callee)
        && first.usage == that.first.usage
        && Values.same(first.result, that.first.result);
  }

  @Override
  public int hashOfReads() {
    return System.identityHashCode(first.usage) * 31
        + callee.hashCode()
        + (Values.isValue(first.result) ? Objects.hashCode(first.result) : 0);
  }

  private Usage usageOf(Object object) {
    Witness known = latest;
    return known == null ? first.usage : known.holdsFor(object) ? known.usage : IDENTITY;
  }
}
