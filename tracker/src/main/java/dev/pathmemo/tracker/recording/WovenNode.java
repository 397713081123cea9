package dev.pathmemo.tracker.recording;

import org.jspecify.annotations.Nullable;

/** A node for an object whose class reports its own field reads, so that it needs no stand-in. */
public final class WovenNode extends PropertyNode {
  public WovenNode(Object original, Layout layout) {
    super(original, layout);
  }

  @Override
  public Object present(Object value, @Nullable Class<?> declared, Recording recording) {
    recording.table.cursor = number;
    return original;
  }
}
