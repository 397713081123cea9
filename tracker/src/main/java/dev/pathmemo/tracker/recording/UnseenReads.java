package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What a run must know about uses of its input that it could not follow. Any thread may add. */
public final class UnseenReads {
  private record Use(Node node, Usage usage) {}

  private @Nullable List<Object> exposed;
  private @Nullable List<Use> uses;
  private volatile @Nullable Map<WovenNode, Long> fields;

  /** Set once another thread is known or assumed to work for the run. */
  volatile boolean hasHelpers;

  synchronized void expose(Object original) {
    if (exposed == null) {
      exposed = new ArrayList<>();
    }
    // A view that is used on another thread exposes its original once for each element.
    if (exposed.isEmpty() || exposed.get(exposed.size() - 1) != original) {
      exposed.add(original);
    }
  }

  /** The originals that the function could see. */
  public synchronized List<Object> exposed() {
    return exposed == null ? List.of() : List.copyOf(exposed);
  }

  /** Adds the usage that a selector on another thread had of an object. */
  public synchronized void add(Node node, Usage usage) {
    if (uses == null) {
      uses = new ArrayList<>();
    }
    Use use = new Use(node, usage);
    if (uses.isEmpty() || !uses.get(uses.size() - 1).equals(use)) {
      uses.add(use);
    }
  }

  boolean hasField(WovenNode node, int field) {
    Map<WovenNode, Long> known = fields;
    return known != null && (known.getOrDefault(node, 0L) & (1L << field)) != 0;
  }

  synchronized void addField(WovenNode node, int field) {
    Map<WovenNode, Long> known = fields;
    if (known == null) {
      known = new ConcurrentHashMap<>();
      fields = known;
    }
    known.merge(node, 1L << field, (a, b) -> a | b);
  }

  synchronized void applyToNodes() {
    Map<WovenNode, Long> known = fields;
    if (known != null) {
      known.forEach(WovenNode::markUnfollowed);
    }
    if (uses != null) {
      uses.forEach(use -> use.node.dependOn(use.usage));
    }
  }

  synchronized void clear() {
    exposed = null;
    uses = null;
    fields = null;
  }
}
