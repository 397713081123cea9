package dev.pathmemo.tracker.recording;

import dev.pathmemo.tracker.usage.Usage;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a run must know about uses of its input that it could not follow. Any thread may add. */
public final class UnseenReads {
  /** What is known to have been used of one object. */
  private static final class Use {
    long fields;
    final Set<Usage> usages = new LinkedHashSet<>();
  }

  private @Nullable List<Object> exposed;
  private @Nullable IdentityHashMap<Object, Use> uses;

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

  public synchronized boolean hasExposed() {
    return exposed != null;
  }

  /** The originals that the function could see. */
  public synchronized List<Object> exposed() {
    return exposed == null ? List.of() : List.copyOf(exposed);
  }

  /** Adds a usage of an object that the run has reached. */
  public synchronized void add(Object object, Usage usage) {
    useOf(object).usages.add(usage);
  }

  /** Adds a read of a woven field, whose value went where the run cannot follow it. */
  synchronized void addField(Object object, int field) {
    useOf(object).fields |= 1L << field;
  }

  private Use useOf(Object object) {
    if (uses == null) {
      uses = new IdentityHashMap<>();
    }
    return uses.computeIfAbsent(
        object,
        unused -> {
          expose(object);
          return new Use();
        });
  }

  synchronized void applyTo(Recording recording) {
    if (uses != null) {
      uses.forEach(
          (object, use) -> {
            Node node = Objects.requireNonNull(recording.nodeOf(object));
            use.usages.forEach(node::dependOn);
            if (node instanceof WovenNode woven) {
              woven.markUnfollowed(use.fields);
            }
          });
    }
  }

  synchronized void clear() {
    exposed = null;
    uses = null;
  }
}
