package dev.pathmemo.tracker.run;

import dev.pathmemo.tracker.kind.Kinds;
import dev.pathmemo.tracker.recording.Kind;
import java.util.HashMap;
import java.util.Map;

/** The classes for which one function has shown that it cannot be given stand-ins. */
final class Downgrades {
  private volatile Map<Class<?>, Kind> kinds = Map.of();

  Kind kindOf(Class<?> type) {
    Kind downgraded = kinds.get(type);
    return downgraded == null ? Kinds.of(type) : downgraded;
  }

  synchronized void clear() {
    kinds = Map.of();
  }

  synchronized void addAll(Map<Class<?>, Kind> more) {
    Map<Class<?>, Kind> all = new HashMap<>(kinds);
    all.putAll(more);
    kinds = all;
  }
}
