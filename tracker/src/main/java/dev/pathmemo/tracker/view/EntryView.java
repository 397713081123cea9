package dev.pathmemo.tracker.view;

import dev.pathmemo.tracker.recording.CollectionNode;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of a map view, whose key and value each count only once they are asked for. */
final class EntryView implements Map.Entry<@Nullable Object, @Nullable Object>, StandIn {
  private final CollectionNode node;
  private final int position;
  private final Map.Entry<?, ?> original;

  EntryView(CollectionNode node, int position, Map.Entry<?, ?> original) {
    this.node = node;
    this.position = position;
    this.original = original;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return new PartHandle(original, () -> node.releaseEntry(position, original));
  }

  @Override
  public @Nullable Object getKey() {
    return node.key(position, original.getKey());
  }

  @Override
  public @Nullable Object getValue() {
    return node.element(position, original.getValue());
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable Object setValue(@Nullable Object value) {
    node.release();
    return ((Map.Entry<?, @Nullable Object>) original).setValue(StandIn.release(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(getKey(), entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue());
  }

  @Override
  public String toString() {
    return getKey() + "=" + getValue();
  }
}
