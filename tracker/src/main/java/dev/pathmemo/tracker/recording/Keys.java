package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.reflect.Fields;
import dev.pathmemo.tracker.reflect.Values;
import dev.pathmemo.tracker.standin.StandIn;
import dev.pathmemo.tracker.usage.Usage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decides whether a key can be kept, to be looked up again in a later input. */
final class Keys {
  /** Stands for a key that may change, or that holds a stand-in. */
  static final Object UNSTABLE = new Object();

  private static final int DEEPEST = 4;

  private Keys() {}

  /**
   * Returns the key to keep, or {@link #UNSTABLE}. The run depends on the state that is in it.
   *
   * @param ownRule whether the collection may tell equal keys apart
   */
  static @Nullable Object stable(@Nullable Object key, Recording recording, boolean ownRule) {
    if (key == null || Values.isValue(key)) {
      return key;
    }
    recording.keepsObjects = true;
    Node node = recording.nodeOf(key);
    if (node != null) {
      node.dependOn(ownRule ? Usage.IDENTITY : Usage.CONTENT);
      return node.original;
    }
    return isStable(key, recording, 0) ? key : UNSTABLE;
  }

  private static boolean isStable(@Nullable Object part, Recording recording, int depth) {
    if (part == null || Values.isValue(part)) {
      return true;
    }
    Node node = recording.nodeOf(part);
    if (node != null) {
      node.dependOnContent();
      return node.original == part;
    }
    Fields fields = Fields.of(part.getClass());
    if (depth == DEEPEST || part instanceof StandIn || fields == null || !fields.areFixed()) {
      return false;
    }
    return Arrays.stream(fields.getters().getAll(part))
        .allMatch(p -> isStable(p, recording, depth + 1));
  }
}
