package dev.pathmemo.tracker.library.jdk;

import dev.pathmemo.tracker.library.api.CollectionReads;
import dev.pathmemo.tracker.standin.Handle;
import dev.pathmemo.tracker.standin.StandIn;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of a map view, whose key and value each count only once they are asked for. */
final class EntryView implements Map.Entry<@Nullable Object, @Nullable Object>, StandIn {
  private final CollectionReads reads;
  private final int position;
  private final Map.Entry<?, ?> original;

  EntryView(CollectionReads reads, int position, Map.Entry<?, ?> original) {
    this.reads = reads;
    this.position = position;
    this.original = original;
  }

  @Override
  @SuppressWarnings("IdentifierName")
  public Handle pathmemo$handle() {
    return new PartHandle(original, () -> reads.releaseEntry(position, original));
  }

  @Override
  public @Nullable Object getKey() {
    return reads.key(position, original.getKey());
  }

  @Override
  public @Nullable Object getValue() {
    return reads.element(position, original.getValue());
  }

  @Override
  @SuppressWarnings("unchecked")
  public @Nullable Object setValue(@Nullable Object value) {
    reads.release();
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
