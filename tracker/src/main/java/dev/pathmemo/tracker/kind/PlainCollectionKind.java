package dev.pathmemo.tracker.kind;

import dev.pathmemo.tracker.library.Libraries;
import dev.pathmemo.tracker.recording.Kind;
import dev.pathmemo.tracker.recording.Node;
import dev.pathmemo.tracker.recording.Recording;
import dev.pathmemo.tracker.reflect.Values;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The collections of one class where only those of plain values escape, such as a {@code
 * List<String>}. One that holds another object is not among them, and is tracked as usual.
 */
public record PlainCollectionKind(Kind usual, String possibleIdentityReason) implements Kind {
  @Override
  public @Nullable Node track(Object value, @Nullable Class<?> declared, Recording recording) {
    Iterator<?> elements =
        Objects.requireNonNull(Libraries.container(value.getClass())).elements(value);
    Object first = elements.hasNext() ? elements.next() : null;
    return first == null || Values.isValue(first) || first.getClass().isArray()
        ? Node.untracked(value, recording)
        : usual.track(value, declared, recording);
  }

  @Override
  public boolean isLike(Kind other) {
    return other instanceof PlainCollectionKind that && usual.isLike(that.usual);
  }
}
